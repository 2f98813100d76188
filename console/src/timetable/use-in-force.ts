import { useEffect, useState } from 'react';
import type { Text, TimetablePreview } from '../protocol';
import { request } from '../server/http';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { causeOf, onDay } from './requests';

interface InForce {
  preview?: TimetablePreview;
  problem?: Text;
}

/** Read again whenever the link reads the day being run, so it follows midnight and other people's imports. */
export function useInForce(date?: string): InForce {
  const { area, token, timetable } = useWorkstation().link;
  const running = useValue(timetable);
  const [inForce, setInForce] = useState<InForce>({});
  useEffect(() => {
    let isWanted = true;
    request<TimetablePreview>(onDay(`areas/${area}/timetable/planned`, date), { token }).then(
      (preview) => isWanted && setInForce({ preview }),
      (error: unknown) => isWanted && setInForce(({ preview }) => ({ preview, problem: causeOf(error) })),
    );
    return () => {
      isWanted = false;
    };
  }, [area, token, date, running]);
  return inForce;
}
