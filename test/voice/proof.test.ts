import { acceptDamage } from '../../src/proof/verification';
import { chain } from '../../src/recorder/chain';
import { useRecords, type TestRecord } from '../proof/records';
import { newWav, sha256 } from './samples';

const records = useRecords();

async function attach(record: TestRecord, file = newWav()) {
  const hash = sha256(file);
  await record.evidence.audio.put(hash, file);
  const head = (await record.archive.last())!;
  const entry = chain(record.area, head, {
    time: head.time,
    actor: { id: 'u1', name: 'DCO', role: 'dco' },
    command: { type: 'voice.attach', communication: 1, hash, bytes: file.length, mediaType: 'audio/wav' },
    verdict: { status: 'accepted', reasons: [], result: {} },
    changes: {},
    inner: {},
  });
  await record.dataSource.query(
    `INSERT INTO record_entries VALUES ($1, $2, $3, 'voice.attach', NULL, $4, $5, $6, '{}', '{}', $7)`,
    [record.area, entry.seq, entry.time, entry.actor, entry.command, entry.outcome, entry.hash],
  );
  await record.sign();
  const tamper = (statement: string) =>
    record.dataSource.query(`
      ALTER TABLE voice_audio DISABLE TRIGGER append_only, DROP CONSTRAINT IF EXISTS voice_audio_under_its_hash;
      ${statement} WHERE hash = '${hash}'`);
  return { seq: entry.seq, tamper };
}

const damageOf = async (record: TestRecord) => (await record.verify()).damage;

test('one byte changed at the end of a long recording is found', async () => {
  const record = await records.signed();
  const { seq, tamper } = await attach(record, newWav(600_000));
  expect(await damageOf(record)).toBeNull();
  await tamper('UPDATE voice_audio SET content = set_byte(content, 599999, 255)');
  expect(await damageOf(record)).toMatchObject({
    code: 'audio',
    seq,
    message: { en: `The audio of entry ${seq} was altered.` },
  });
});

test('accepting the loss of one recording leaves the others under watch', async () => {
  const record = await records.signed();
  const [lost, other] = [await attach(record), await attach(record)];
  await lost.tamper('DELETE FROM voice_audio');

  const accepted = await acceptDamage(record.evidence, { by: 'admin', reason: 'Lost with a disk' });

  expect(accepted).toMatchObject({ finding: { code: 'audio', seq: lost.seq }, audio: [lost.seq] });
  expect(await record.verify()).toMatchObject({ damage: null, breaks: [accepted] });
  await other.tamper('DELETE FROM voice_audio');
  expect(await damageOf(record)).toMatchObject({ code: 'audio', seq: other.seq });
});

test('an entry that was pointed at other audio is itself found edited', async () => {
  const record = await records.signed();
  const { seq } = await attach(record);
  const command = JSON.stringify({ type: 'voice.attach', hash: [7], bytes: 1e99 });
  await record.tamper(`UPDATE record_entries SET command = '${command}' WHERE $HERE AND seq = ${seq}`);
  expect(await damageOf(record)).toMatchObject({ code: 'edited', seq });
});
