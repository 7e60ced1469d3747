// What is the same on the client and on the server.
export { audit, auditReading } from './audit.ts';
export { provide, share, watch } from './era.ts';
export { called, live, pure } from './evidence.ts';
export { fields, guard, same } from './fields.ts';
export { endRows, row, rows } from './rows.ts';
export { data, part } from './snapshot.ts';
