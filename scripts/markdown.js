const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.join(' | ')} |`;
const table = (heads, rows) => [heads, heads.map(() => '---'), ...rows].map(row).join('\n');
const distinct = (values) => [...new Set(values)];

module.exports = { code, table, distinct };
