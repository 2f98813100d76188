// Writes the generated pages of the manual from the built rules: npm run docs
const { readdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { catalogue } = require('../dist/area/commands');
const { readScenarios } = require('../dist/scenarios/scenario-file');
const { clausesPage } = require('./clauses-page');
const { commandsPage } = require('./commands-page');

const folder = join(__dirname, '../examples/scenarios');
const scenarios = readScenarios(readdirSync(folder).map((name) => join(folder, name)));

writeFileSync(join(__dirname, '../docs/commands.md'), commandsPage(catalogue()));
writeFileSync(join(__dirname, '../docs/clauses.md'), clausesPage(catalogue(), scenarios));
