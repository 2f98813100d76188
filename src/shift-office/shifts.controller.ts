import { Get, Header, HttpStatus, Param, Query } from '@nestjs/common';
import { ApiNotFoundResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { CONTRIBUTIONS } from '../area/features';
import { AreaController, PathArea } from '../centre/area-route';
import { connectedDcos } from '../centre/connected-dcos';
import { ServedArea } from '../centre/served-area';
import { pastLine, SEQ, wholeNumber } from '../controls/past';
import { Page } from '../message-office/print.controller';
import { Sheet } from '../message-office/print/sheet';
import { printSchema } from '../message-office/queries';
import { OutcomeDto, reject, unavailable } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { sheetPageSchema, shiftViewSchema } from '../protocol/shift-schema';
import { sheetIn, SHIFT_READERS, type SheetPage, type ShiftView } from '../protocol/shifts';
import { AreaState } from '../rules/state';
import { distinct, dutyOf, lastSheet, signedList } from '../shifts/duty';
import { fingerprintOf, inForce } from '../shifts/in-force';
import { sheetForm } from './sheet-form';
import { readSheets } from './sheets';

const [USUAL_SHEETS, MAX_SHEETS] = [20, 100];

const pageSchema = z.object({
  before: wholeNumber(1, Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  limit: wholeNumber(1, MAX_SHEETS, USUAL_SHEETS),
});

class ShiftViewDto extends createZodDto(shiftViewSchema) {}
class SheetPageDto extends createZodDto(sheetPageSchema) {}
class SheetQueryDto extends createZodDto(pageSchema) {}
class SheetPrintDto extends createZodDto(printSchema.pick({ language: true })) {}

@ApiTags('shifts')
@AreaController()
@Roles(...SHIFT_READERS)
export class ShiftsController {
  @Get('shift')
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Tell who is on duty, what is in force, and what has been signed' })
  @ApiOkResponse({ type: ShiftViewDto })
  read(@PathArea() area: ServedArea): ShiftView {
    const state = durableState(area);
    const [duty, list] = [dutyOf(state), inForce(state)];
    return {
      duty,
      list,
      fingerprint: fingerprintOf(list),
      signed: signedList.get(state),
      last: lastSheet.get(state),
      candidates: distinct([...duty.requests, ...connectedDcos(area)]).filter(
        ({ id }) => id !== duty.holder?.id,
      ),
    };
  }

  @Get('shift/sheets')
  @ApiOperation({ summary: 'List the past handovers, and every other change of who is on duty' })
  @ApiOkResponse({ type: SheetPageDto })
  list(@PathArea() { archive }: ServedArea, @Query() { before, limit }: SheetQueryDto): Promise<SheetPage> {
    return readSheets(archive, before, limit);
  }

  @Page('shift/sheets/:seq/print', 'Print a sheet, named by its entry')
  @ApiNotFoundResponse({ description: 'That entry holds no sheet.', type: OutcomeDto })
  async print(
    @PathArea() area: ServedArea,
    @CurrentActor() reader: Actor,
    @Param('seq') seq: string,
    @Query() { language = 'it' }: SheetPrintDto,
  ): Promise<string> {
    const [entry] = SEQ.test(seq) ? await area.archive.numbered([Number(seq)]) : [];
    const sheet = entry && sheetIn(entry);
    if (!sheet)
      throw reject(HttpStatus.NOT_FOUND, 'invalid', 'unknown-sheet', {
        en: 'That entry of the record holds no sheet of a shift.',
        it: 'Quella voce del registro non contiene consegne.',
      });
    const page = new Sheet(language, await pastLine(area, seq), reader, entry);
    const load = await area.archive.lastLineLoad(entry.seq);
    return page.page(sheetForm(page, sheet, load?.command.field === 'simulated'));
  }
}

/** During a commit the rules are ahead of the record, and nobody must sign for what may never be in it. */
function durableState({ line, writer, plan }: ServedArea): AreaState {
  if (!writer.tenure) throw unavailable(line.area);
  const { controls, inner } = writer.tenure.recorded.snapshot();
  const state = new AreaState(line, CONTRIBUTIONS, inner);
  state.controls = new Map(Object.entries(controls));
  state.schedule = plan;
  return state;
}
