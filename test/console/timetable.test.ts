import { describeInBrowser } from '../support/browser';
import { REFERENCE_LINE } from '../support/product';
import { startServer, type TestServer } from '../support/server';
import { reads } from './page';

const table = (...rows: string[]): string => ['Treno;Località;Arrivo;Partenza;Binario', ...rows].join('\r\n');
const OLD = table('1;ALB;;8:00', ';CAS;8:10', '3;ALB;;9:00', ';CAS;9:10');
const NEW = table('1;ALB;;8:00', ';CAS;8:12;;II', "4;Monteca';;23.58", ';LAM;00.04');

describeInBrowser('the timetable screen', (open) => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer({ args: ['--line', REFERENCE_LINE, '--field', 'external'] });
  });
  afterAll(() => server.stop());

  test('a bad file shows its rows, and a good one its differences, before it is applied', async () => {
    const token = await server.token({ role: 'roc' });
    await server.request('PUT', '/api/v1/areas/REF/timetable?name=old.csv', Buffer.from(OLD), token);
    const page = await open(`${server.origin}/?screen=timetable#token=${token}`);
    const inForce = page.getByRole('region', { name: 'Timetable in force', exact: true });
    const apply = page.getByRole('button', { name: 'Apply' });
    await reads(inForce, /old\.csv[^]*Trains today: 2/);

    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Choose a file' }).press('Enter');
    const buffer = Buffer.from(table('1;Alberto;;8:00'));
    await (await chooser).setFiles({ name: 'bad.csv', mimeType: 'text/csv', buffer });
    await reads(page.locator('.timetable-problems'), /in force stays[^]*row 2: .*did you mean Albereto/);
    expect(await apply.isDisabled()).toBe(true);

    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'new.csv'));
      return transfer;
    }, NEW);
    await page.locator('.timetable-drop').dispatchEvent('drop', { dataTransfer });
    const draft = page.getByRole('region', { name: 'Draft: new.csv' });
    await reads(draft, /1 new, 1 changed, 1 removed/);
    await reads(
      draft,
      /changed.*CAS 08:12 \[2\][^]*was.*CAS 08:10[^]*3\s+− removed[^]*MON 23:58\s*LAM 00:04\+1/,
    );

    await page.reload();
    await draft.waitFor();
    expect(await server.get('timetable')).toMatchObject({ source: 'old.csv' });
    await apply.click();
    await reads(inForce, /new\.csv/);
    await reads(page.getByRole('region', { name: 'Import' }), /new\.csv is now in force/);
    expect(await server.get('timetable')).toMatchObject({ trains: [{ number: '1' }, { number: '4' }] });
  });
});
