// Holds the embedded Postgres of a data directory until standard input ends.
import { pathToFileURL } from 'node:url';

const [root, dataDirectory] = process.argv.slice(2);
const { connectPostgres } = await import(pathToFileURL(`${root}/dist/platform/postgres/connect.js`));
const postgres = await connectPostgres({ dataDirectory });
console.log(postgres.url);
process.stdin.resume().on('end', () => postgres.release());
