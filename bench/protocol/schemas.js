// A protocol between an editor and a build server, made up for the benchmark. Like the real ones over JSON-RPC, it has open
// objects, many optional fields, records, and unions with and without a tag. `s` is one library's functions.

export function createProtocol(s) {
  const { array, boolean, exact, integer, literal, loose, number, optional, record, string, union, unknown } = s;

  const Id = union(string, integer);
  const Meta = loose({ progressToken: optional(Id), trace: optional(string) });
  const Params = (fields) => loose({ _meta: optional(Meta), ...fields });
  const Result = (fields) => loose({ _meta: optional(record(unknown)), ...fields });
  const Call = (method, params) => s.object({ method: literal(method), params });

  const Position = s.object({ line: integer, column: integer });
  const Range = s.object({ start: Position, end: Position });
  const Level = literal('debug', 'info', 'warning', 'error');
  const Program = s.object({ name: string, version: string, title: optional(string), homepage: optional(string) });
  const Capabilities = loose({
    watch: optional(s.object({ globs: optional(boolean) })),
    cache: optional(loose({ remote: optional(boolean), maxAge: optional(number) })),
    experimental: optional(record(loose({}))),
  });

  const TextFile = s.object({ uri: string, mediaType: optional(string), text: string });
  const BinaryFile = s.object({ uri: string, mediaType: optional(string), base64: string });
  const File = union(TextFile, BinaryFile);
  const Output = union(
    s.object({ type: literal('log'), level: Level, text: string }),
    s.object({ type: literal('diagnostic'), uri: string, range: Range, message: string, code: optional(Id) }),
    s.object({ type: literal('artifact'), file: File }),
  );
  const Option = union(
    s.object({ type: literal('boolean'), title: optional(string), default: optional(boolean) }),
    s.object({ type: literal('string'), title: optional(string), choices: array(string) }),
    s.object({ type: literal('string'), title: optional(string), pattern: string }),
    s.object({ type: literal('number', 'integer'), minimum: optional(number), maximum: optional(number) }),
  );
  const Target = s.object({
    id: string,
    description: optional(string),
    dependencies: array(string),
    options: optional(record(Option)),
    inputSchema: loose({ type: literal('object'), required: optional(array(string)) }),
  });
  const Task = s.object({
    id: string,
    state: literal('queued', 'running', 'done', 'failed'),
    seconds: union(number, literal(null)),
  });
  const Setting = union(string, number, boolean, array(string));

  const requests = {
    Initialize: Call('initialize', Params({ version: string, capabilities: Capabilities, client: Program })),
    Ping: Call('ping', optional(Params({}))),
    ListTargets: Call('targets/list', optional(Params({ cursor: optional(string) }))),
    Build: Call('targets/build', Params({ target: string, settings: optional(record(Setting)) })),
    ReadFile: Call('files/read', Params({ uri: string })),
    GetTask: Call('tasks/get', Params({ id: string })),
    SetLevel: Call('log/level', Params({ level: Level })),
  };
  const notifications = {
    Cancelled: Call('cancelled', Params({ id: Id, reason: optional(string) })),
    Progress: Call('progress', Params({ token: Id, done: number, total: optional(number) })),
    Logged: Call('logged', Params({ level: Level, data: unknown })),
    FilesChanged: Call('files/changed', Params({ uris: array(string) })),
  };
  const results = {
    Empty: exact({ _meta: optional(Meta) }),
    Initialized: Result({ version: string, capabilities: Capabilities, server: Program }),
    Targets: Result({ targets: array(Target), nextCursor: optional(string) }),
    Built: Result({ outputs: array(Output), isCached: s.withDefault(boolean, false) }),
    Files: Result({ files: array(File) }),
    Tasks: Result({ tasks: array(Task) }),
  };

  const jsonrpc = literal('2.0');
  const messages = {
    Request: exact({ jsonrpc, id: Id, method: string, params: optional(Params({})) }),
    Notification: exact({ jsonrpc, method: string, params: optional(Params({})) }),
    Response: exact({ jsonrpc, id: Id, result: Result({}) }),
    Failure: exact({
      jsonrpc,
      id: optional(Id),
      error: s.object({ code: integer, message: string, data: optional(unknown) }),
    }),
  };

  return {
    ...{ Id, Meta, Range, Level, Program, Capabilities, File, Output, Option, Target, Task, Setting },
    ...requests,
    ...notifications,
    ...results,
    ...messages,
    AnyRequest: union(...Object.values(requests)),
    AnyNotification: union(...Object.values(notifications)),
    AnyResult: union(...Object.values(results)),
    Message: union(...Object.values(messages)),
  };
}
