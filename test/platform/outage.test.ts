import { QueryRunnerAlreadyReleasedError, QueryRunnerProviderAlreadyReleasedError } from 'typeorm';
import { isOutage } from '../../src/platform/outage';

test('a connection that TypeORM has given up is an outage, and says nothing of the record', () => {
  expect(isOutage(new QueryRunnerAlreadyReleasedError())).toBe(true);
  expect(isOutage(new QueryRunnerProviderAlreadyReleasedError())).toBe(true);
  expect(isOutage(new Error('relation "record_entries" does not exist'))).toBe(false);
});
