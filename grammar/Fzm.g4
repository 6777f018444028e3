// The .fzm language. Syntax/Parsing/StatementSplitter.cs cuts the tokens into statements at each ';', and turns
// every word that is not reserved into a NAME unless it stands where only a keyword can. So no rule needs more than
// two tokens of lookahead. Numbers, conditions and sets share one expression grammar: the binder tells them apart,
// and can say more about a mix-up than a parser could.
grammar Fzm;

// Start rules. A row is labelled when it has a ':' outside all brackets.
statement      : (variables | parameter | set | let | data | option | row) EOF ;
labelledRow    : rowKeyword NAME? indexing? (WEIGHT sum)? COLON expression EOF ;
bareExpression : expression EOF ;

variables  : VAR declarator (COMMA declarator)* (COMMA? attribute)* ;
attribute  : INTEGER | BINARY | (AT_LEAST | AT_MOST | START) sum | IN range ;
parameter  : PARAM declarator (ASSIGN expression (DEFAULT sum)? | DEFAULT sum (ASSIGN expression)?)? ;
set        : SET NAME (ASSIGN expression)? ;
let        : LET declarator ASSIGN expression ;
data       : DATA STRING ;
option     : OPTION NAME ASSIGN sum PERCENT? ;
row        : rowKeyword expression ;
rowKeyword : MAXIMIZE | MINIMIZE | GOAL | SUBJECT TO | SUCH_THAT ;

declarator : NAME indexing? ;
indexing   : OPEN_BRACKET dimension (COMMA dimension)* (WHERE expression)? CLOSE_BRACKET ;
dimension  : range (IN range)? ;
generator  : FOR loop ((COMMA | FOR) loop)* (WHERE expression)? ;
loop       : (NAME | OPEN_PAREN NAME (COMMA NAME)* CLOSE_PAREN) IN range ;

// From the loosest operator to the tightest. Chains are loops, so a long sum does not nest.
expression  : conjunction (OR conjunction)* ;
conjunction : (negation | comparison) (AND (negation | comparison))* ;
negation    : NOT (negation | comparison) ;
comparison  : range (((AT_MOST | AT_LEAST | LESS | GREATER | ASSIGN | EQUAL | UNEQUAL) range)+ | NOT? IN range)? ;
range       : sum (DOTS sum)? ;
sum         : product ((PLUS | MINUS) product)* ;
product     : factor ((TIMES | DIVIDE) factor)* ;
factor      : (PLUS | MINUS) factor | primary (POWER factor)? ;
primary     : NUMBER | STRING | reference | fuzzy | parentheses | list | braces | conditional ;

reference
    : NAME
      ( OPEN_BRACKET expression (COMMA expression)* CLOSE_BRACKET
      | OPEN_PAREN (argument (generator | (COMMA argument)*))? CLOSE_PAREN
      )?
    ;
fuzzy       : TILDE (PLUS | MINUS)? primary ;
parentheses : OPEN_PAREN argument (COMMA argument)* CLOSE_PAREN ;
argument    : expression (ARROW sum | PLUS_MINUS sum PERCENT?)? ;
list        : OPEN_BRACKET (expression (COMMA expression)* COMMA?)? CLOSE_BRACKET ;
braces      : OPEN_BRACE (entry (generator | (COMMA entry)* COMMA?))? CLOSE_BRACE ;
entry       : expression (COLON expression)? ;

// The last branch reaches as far right as a sum can.
conditional : IF expression THEN sum ELSE sum ;

// Reserved words.
IF    : 'if' ;
THEN  : 'then' ;
ELSE  : 'else' ;
FOR   : 'for' ;
IN    : 'in' | '\u2208' ;
WHERE : 'where' ;
AND   : 'and' ;
OR    : 'or' ;
NOT   : 'not' ;

// Words that are also usable as names.
VAR      : 'var' ;
PARAM    : 'param' ;
SET      : 'set' ;
LET      : 'let' ;
DATA     : 'data' ;
OPTION   : 'option' ;
MAXIMIZE : 'maximize' | 'maximise' ;
MINIMIZE : 'minimize' | 'minimise' ;
GOAL     : 'goal' ;
SUBJECT  : 'subject' ;
TO       : 'to' ;
INTEGER  : 'integer' ;
BINARY   : 'binary' ;
START    : 'start' ;
DEFAULT  : 'default' ;
WEIGHT   : 'weight' ;

SUCH_THAT : 's.t.' ;

// Each operator also in the forms that typeset text has.
PLUS_MINUS    : '+/-' | '+/\u2212' | '\u00B1' ;
ARROW         : '->' | '\u2212>' | '\u2192' ;
PLUS          : '+' ;
MINUS         : [\-\u2010-\u2013\u2212] ;
POWER         : '^' | '**' ;
TIMES         : [*\u00B7\u00D7\u2217\u2219\u22C5] ;
DIVIDE        : [/\u00F7\u2215] ;
TILDE         : [~\u02DC\u223C] ;
AT_MOST       : '<=' | [\u2264\u2266\u2A7D] ;
AT_LEAST      : '>=' | [\u2265\u2267\u2A7E] ;
LESS          : '<' ;
GREATER       : '>' ;
EQUAL         : '==' ;
UNEQUAL       : '!=' | '\u2260' ;
ASSIGN        : '=' ;
PERCENT       : '%' ;
DOTS          : '..' ;
COMMA         : ',' ;
COLON         : ':' ;
SEMICOLON     : ';' ;
OPEN_PAREN    : '(' ;
CLOSE_PAREN   : ')' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OPEN_BRACE    : '{' ;
CLOSE_BRACE   : '}' ;

NUMBER : (DIGITS ('.' DIGITS)? | '.' DIGITS) ([eE] [+\-\u2212]? DIGITS)? ;
NAME   : LETTER (LETTER | [0-9])* ;
STRING
    : '"' (~["\r\n] | '""')* '"'
    | '\'' (~['\r\n] | '\'\'')* '\''
    | [\u201C\u201D\u201E] ~["\u201C\u201D\r\n]* ["\u201C\u201D]
    | [\u2018\u2019] ~[\u2018\u2019\r\n]* [\u2018\u2019]
    ;

COMMENT : (('#' | '//') ~[\r\n]* | '/*' COMMENT_TEXT '*'+ '/') -> channel(HIDDEN) ;
SPACE   : [ \u0009-\u000D\u0085\u00A0\u1680\u2000-\u200B\u2028\u2029\u202F\u205F\u3000\uFEFF]+ -> skip ;

// No rule accepts these. They are tokens so that a message can say what is wrong with them.
UNCLOSED_COMMENT : '/*' COMMENT_TEXT '*'* ;
UNCLOSED_STRING  : '"' ~["\r\n]* | [\u201C\u201E] ~["\u201C\u201D\r\n]* ;
UNKNOWN          : '=<' | '=>' | '<>' | '~=' | ':=' | '&&' | '||' | '+=' | '...' | . ;

fragment DIGITS       : [0-9]+ ;
fragment COMMENT_TEXT : (~'*' | '*'+ ~[*/])* ;

// The blocks of UTF-16 that hold letters. Syntax/Parsing/TokenList.cs weeds out their other characters, because
// loading the exact class of letters would double the time to read a small model.
fragment LETTER
    : [A-Za-z_\u00AA\u00B5\u00BA\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02DB\u02DD-\u167F\u1681-\u1FFF]
    | [\u2071-\u218F\u2C00-\u2DFF\u3001-\uFEFE\uFF00-\uFFDC]
    ;
