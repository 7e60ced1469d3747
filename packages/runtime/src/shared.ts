// What is the same on the client and on the server.
export { audit, auditFields, auditReading, takeAuditWarnings } from './audit/index.ts';
export { provide, share, watch } from './era.ts';
export { called, live, peek, pure } from './evidence.ts';
export { fallback, isFallback } from './fallbacks.ts';
export { copy, dated, fields, guard, same } from './fields.ts';
export { lent, local, pool } from './pools.ts';
export { relied } from './reliance.ts';
export { endRows, over, row, rows } from './rows.ts';
export { data, inside, part } from './snapshot.ts';
export { expected, later, named, note, nothing, tuple, typed, unless } from './typed.ts';
