// What each generated problem library offers the peers. The referee judges every point that a peer evaluates.
#pragma once

// Generated from the model. A row holds when its left side equals its right or, unless an equality, is below it.
extern const int variable_count, row_count, is_integer[], is_equality[];
extern const double lower[], upper[], box_lower[], box_upper[], target, objective_size;
void compute_sides(const double *x, double *sides);   // left and right of each row, then the objective
void compute_slopes(const double *x, double *slopes); // dense gradients of each row, then of the objective

// From referee.c.
void begin_run(double seconds_allowed);
int evaluate(const double *x, int rounds_integers, double *values); // residuals, then objective; 1 ends the run
double seconds_to_target(void);                                     // negative if it was not reached
