import { linksFor, type Occasion } from '../../src/cli/sign-in-links';
import { readLine } from '../../src/line/line-file';
import { DEMO_LINE_FILE } from '../../src/timetable/demo';

const demo: Occasion = {
  host: '127.0.0.1',
  simulated: 'DEMO',
  demo: readLine(DEMO_LINE_FILE),
  hasOwnDatabase: true,
};
const roles = (change: Partial<Occasion>) =>
  linksFor({ ...demo, ...change })
    .map(({ grant }) => grant.role)
    .join(' ');

test.each(['127.0.0.1', '127.0.0.2', 'localhost', '::1'])(
  'the demo on %s has a link for each screen',
  (host) => {
    expect(roles({ host })).toBe('dco instructor dm maintainer dco roc admin');
  },
);

test.each<Partial<Occasion>>([
  { host: '0.0.0.0' },
  { host: '::' },
  { host: '' },
  { host: '192.0.2.7' },
  { host: '127.example.org' },
  { hasOwnDatabase: false },
])("with %j there is no admin's link", (change) => {
  expect(roles(change)).toBe('dco instructor dm maintainer dco roc');
});

test("another line has only the DCO's and the instructor's, and an external field only the DCO's", () => {
  expect(roles({ demo: undefined })).toBe('dco instructor');
  expect(roles({ demo: undefined, simulated: undefined })).toBe('dco');
});
