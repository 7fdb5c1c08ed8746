export interface AdminType {
  readonly name: string;
  readonly args: readonly string[];
}

/** A binary packet's layout. `args` names its fields in order, and `body` says that opaque bytes follow them. */
export interface TypeDefinition {
  readonly id: number;
  readonly args: readonly string[];
  readonly body?: boolean | undefined;
}

export interface PacketType extends TypeDefinition {
  readonly name: string;
}

type Named<Table> = { [Name in keyof Table]: Table[Name] & { readonly name: Name } };

/** Gives each entry its key as its `name`. */
export function named<const Table extends Record<string, object>>(table: Table): Named<Table> {
  for (const [name, type] of Object.entries(table))
    if (Reflect.get(type, 'name') !== name) Object.assign(type, { name });
  return table as Named<Table>;
}

export function indexById(table: Record<string, PacketType>, into: PacketType[] = []): PacketType[] {
  for (const type of Object.values(table)) into[type.id] = type;
  return into;
}

const SUBMIT = ['function', 'uniqueid'] as const;
const PROGRESS = ['known', 'running', 'complete', 'total'] as const;

/** The binary packet types, by name. 37, 38 and 42 follow what gearmand sends, which is not what its PROTOCOL file says. */
export const types = named({
  CAN_DO: { id: 1, args: ['function'] },
  CANT_DO: { id: 2, args: ['function'] },
  RESET_ABILITIES: { id: 3, args: [] },
  PRE_SLEEP: { id: 4, args: [] },
  NOOP: { id: 6, args: [] },
  SUBMIT_JOB: { id: 7, args: [...SUBMIT], body: true },
  JOB_CREATED: { id: 8, args: ['job'] },
  GRAB_JOB: { id: 9, args: [] },
  NO_JOB: { id: 10, args: [] },
  JOB_ASSIGN: { id: 11, args: ['job', 'function'], body: true },
  WORK_STATUS: { id: 12, args: ['job', 'complete', 'total'] },
  WORK_COMPLETE: { id: 13, args: ['job'], body: true },
  WORK_FAIL: { id: 14, args: ['job'] },
  GET_STATUS: { id: 15, args: ['job'] },
  ECHO_REQ: { id: 16, args: [], body: true },
  ECHO_RES: { id: 17, args: [], body: true },
  SUBMIT_JOB_BG: { id: 18, args: [...SUBMIT], body: true },
  ERROR: { id: 19, args: ['errorcode'], body: true },
  STATUS_RES: { id: 20, args: ['job', ...PROGRESS] },
  SUBMIT_JOB_HIGH: { id: 21, args: [...SUBMIT], body: true },
  SET_CLIENT_ID: { id: 22, args: ['workerid'] },
  CAN_DO_TIMEOUT: { id: 23, args: ['function', 'timeout'] },
  ALL_YOURS: { id: 24, args: [] },
  WORK_EXCEPTION: { id: 25, args: ['job'], body: true },
  OPTION_REQ: { id: 26, args: ['option'] },
  OPTION_RES: { id: 27, args: ['option'] },
  WORK_DATA: { id: 28, args: ['job'], body: true },
  WORK_WARNING: { id: 29, args: ['job'], body: true },
  GRAB_JOB_UNIQ: { id: 30, args: [] },
  JOB_ASSIGN_UNIQ: { id: 31, args: ['job', ...SUBMIT], body: true },
  SUBMIT_JOB_HIGH_BG: { id: 32, args: [...SUBMIT], body: true },
  SUBMIT_JOB_LOW: { id: 33, args: [...SUBMIT], body: true },
  SUBMIT_JOB_LOW_BG: { id: 34, args: [...SUBMIT], body: true },
  SUBMIT_JOB_SCHED: { id: 35, args: [...SUBMIT, 'minute', 'hour', 'day', 'month', 'dow'], body: true },
  SUBMIT_JOB_EPOCH: { id: 36, args: [...SUBMIT, 'time'], body: true },
  SUBMIT_REDUCE_JOB: { id: 37, args: [...SUBMIT, 'reducer', 'aggregate'], body: true },
  SUBMIT_REDUCE_JOB_BACKGROUND: { id: 38, args: [...SUBMIT, 'reducer', 'aggregate'], body: true },
  GRAB_JOB_ALL: { id: 39, args: [] },
  JOB_ASSIGN_ALL: { id: 40, args: ['job', ...SUBMIT, 'reducer'], body: true },
  GET_STATUS_UNIQUE: { id: 41, args: ['uniqueid'] },
  STATUS_RES_UNIQUE: { id: 42, args: ['uniqueid', ...PROGRESS, 'clients'] },
});

/** The kinds of line in the admin protocol. */
export const adminTypes = named({
  error: { args: ['code', 'message'] },
  ok: { args: ['line'] },
  line: { args: ['line'] },
  'block-complete': { args: [] },
});
