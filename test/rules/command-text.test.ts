import { parseCommandText } from '../../src/area/command-text';

test.each([
  'route.set CAS A1-2',
  '  route.set \t CAS  A1-2 ',
  'route.set route=A1-2 station=CAS',
  'route.set A1-2 station=CAS',
  'route.set "CAS" route="A1-2"',
])('%s is the one command', (text) => {
  expect(parseCommandText(text)).toEqual({ type: 'route.set', station: 'CAS', route: 'A1-2' });
});

test('quotes keep spaces, and an optional parameter may be left out', () => {
  expect(parseCommandText('command.confirm "a b=c"')).toEqual({ type: 'command.confirm', token: 'a b=c' });
});

test.each([
  ['', 'there is no command ""'],
  ['route.bend CAS', 'there is no command "route.bend"'],
  ['type=route.set CAS A1-2', 'there is no command "type=route.set"'],
  ['route.set', 'station and route must be given (route.set station route)'],
  ['route.set CAS A1-2 now', '"now" is one value too many'],
  ['route.set CAS constructor=A1-2', 'there is no parameter "constructor"'],
  ['route.set station=CAS station=BOR', 'station is given twice'],
  ['route.set CAS "A1-2', 'a double quote is unmatched'],
])('"%s" is turned away', (text, message) => {
  expect(() => parseCommandText(text)).toThrow(message);
});
