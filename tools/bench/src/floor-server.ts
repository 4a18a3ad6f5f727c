// What no shop can beat here: a bare Fastify route that commits one row.
import Fastify from 'fastify';
import pg from 'pg';

const [, , port, connectionString] = process.argv;
const pool = new pg.Pool({ connectionString });
await pool.query('create table marks (id bigint generated always as identity primary key)');

await Fastify()
  .post('/', async () => {
    const text = 'insert into marks default values returning id';
    return (await pool.query<{ id: string }>({ name: 'mark', text })).rows[0];
  })
  .listen({ host: '127.0.0.1', port: Number(port) });
