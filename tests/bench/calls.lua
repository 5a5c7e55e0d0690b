-- For wrk. Arguments: a file of tokens, how many to skip, how many to cycle through, and a body's file.
-- A token with no scheme before it is a bearer token.
local requests, next_request = {}, 0

function init(arguments)
  local skip, count = tonumber(arguments[2]), tonumber(arguments[3])
  local body, seen = io.open(arguments[4]):read("*a"), 0
  for token in io.lines(arguments[1]) do
    seen = seen + 1
    if seen > skip + count then break end
    if seen > skip then
      local credential = token:find(" ") and token or "Bearer " .. token
      local headers = { Authorization = credential, ["Content-Type"] = "application/json" }
      for name, value in pairs(wrk.headers) do headers[name] = value end
      requests[#requests + 1] = wrk.format("POST", nil, headers, body)
    end
  end
end

function request()
  next_request = next_request % #requests + 1
  return requests[next_request]
end

function done(summary)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format("%d %d %d", summary.requests, summary.duration, failed))
end
