import type { LineLayout, StretchLayout } from '../protocol/layout';
import { SIDES } from '../protocol/names';
import { namesOf, present } from './graph';
import type { Line, Stretch } from './model';
import { stationLayout } from './station-layout';

/** The compiled line as plain data, for consoles and for `line check`. */
export function layoutOf({ area, name, timezone, stations, stretches }: Line): LineLayout {
  return {
    area,
    name,
    timezone,
    stations: [...stations.values()].map(stationLayout),
    stretches: stretches.map(stretchLayout),
  };
}

function stretchLayout({
  ends,
  blockKind,
  protection,
  slowdowns,
  speedKmh,
  lengthMetres,
  owner,
  halts,
  equipment,
  lineTracks,
}: Stretch): StretchLayout {
  return {
    from: ends.A?.code ?? null,
    to: ends.B?.code ?? null,
    block: blockKind,
    protection,
    speed: speedKmh,
    slowdowns: slowdowns.map((each) => ({
      name: each.name,
      from: each.km.A,
      to: each.km.B,
      speed: each.speedKmh,
      lines: each.lineTracks.map(({ line }) => line),
    })),
    lengthMetres,
    station: owner.code,
    halts,
    equipment: equipment.map(({ sections, ...element }) => ({
      ...element,
      lines: sections.flatMap(({ lineTrack }) => lineTrack?.line ?? []),
      sections: namesOf(sections),
    })),
    lines: lineTracks.map(({ line, sections }) => ({
      line,
      sections: namesOf(sections),
      signals: sections.slice(1).flatMap(({ segments }, index) =>
        SIDES.map((heading) => ({
          name: present(segments[0]?.ends.A.signals[heading], 'a block signal').name,
          heading,
          joint: index + 1,
        })),
      ),
    })),
  };
}
