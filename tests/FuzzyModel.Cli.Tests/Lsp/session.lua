-- Mends, renames and formats the open model through Neovim's own client, and prints what it sees on the way.
local patience = 120000

local function say(text)
  io.stdout:write(text .. "\n")
end

local function wait(condition)
  assert(vim.wait(patience, condition, 20), "timed out")
end

local function ask(feature, line, character, params)
  local position = { line = line, character = character }
  params = vim.tbl_extend("keep", params or {}, {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = position,
    range = { start = position, ["end"] = position },
  })
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. feature, params, patience)))
  return assert(reply.result, vim.inspect(reply))
end

local function session()
  wait(function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  say(problem.lnum .. ":" .. problem.col .. " " .. (problem.code or problem.user_data.lsp.code))
  vim.lsp.util.apply_workspace_edit(ask("codeAction", 2, 15, { context = { diagnostics = {} } })[1].edit, "utf-16")
  wait(function() return #vim.diagnostic.get(0) == 0 end)

  say(ask("hover", 2, 10).contents.value:match("level 0.5[^\n]*"))
  say(ask("completion", 2, 11)[1].label)
  local start = ask("definition", 2, 15).range.start
  say(start.line .. ":" .. start.character)
  vim.lsp.util.apply_workspace_edit(ask("rename", 2, 15, { newName = "pace" }), "utf-16")
  vim.lsp.util.apply_text_edits(ask("formatting", 0, 0), vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("silent write")
end

local succeeded, fault = pcall(session)
if not succeeded then
  say(fault)
end
vim.cmd("qall!")
