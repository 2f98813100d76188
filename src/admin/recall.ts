import type { Centre } from '../centre/centre';
import { compileLine } from '../line/compile';
import { lineSchema } from '../line/definition';
import type { Line } from '../line/model';
import { Archive } from '../recorder/archive';
import { isLeased } from '../recorder/lease';
import { fingerprint, LineStore, type Upload } from './line-store';

type Setting = Pick<Centre, 'dataSource' | 'logger'>;

/** The line to start an area on: the one that an admin put in force, unless its `--line` file has changed since. */
export async function lineInForce({ dataSource, logger }: Setting, file: Line): Promise<Line> {
  const { area } = file;
  const upload = await uploadInForce({ dataSource }, area);
  if (!upload || fingerprint(upload.definition) === fingerprint(file.definition)) return file;
  if (await new LineStore(dataSource).isSameFile(file)) {
    logger.warn(
      { area },
      `The uploaded line ${upload.source} stays in force, until the --line file is changed`,
    );
    return compiled(upload);
  }
  logger.warn(
    { area },
    `The --line file has changed, and takes the place of the uploaded line ${upload.source}`,
  );
  return file;
}

/** The areas that admins added, save those that now have a `--line` file. */
export async function addedLines({ dataSource, logger }: Setting, files: readonly Line[]): Promise<Line[]> {
  const lines: Line[] = [];
  for (const area of await new LineStore(dataSource).added()) {
    if (files.some((file) => file.area === area)) continue;
    const upload = await uploadInForce({ dataSource }, area);
    if (!upload) logger.warn({ area }, 'The area that an admin added has lost its line: upload it again');
    else if (await isLeased(dataSource, area))
      logger.warn({ area }, 'Another server has the area that an admin added');
    else {
      logger.info({ area }, `The area that an admin added comes back, on ${upload.source}`);
      lines.push(compiled(upload));
    }
  }
  return lines;
}

async function uploadInForce(
  { dataSource }: Pick<Setting, 'dataSource'>,
  area: string,
): Promise<Upload | undefined> {
  const lineLoad = await new Archive(dataSource, area).lastLineLoad();
  return lineLoad && (await new LineStore(dataSource).uploadsOf(area))(lineLoad.command.line);
}

function compiled({ definition }: Upload): Line {
  return compileLine(lineSchema.parse(definition));
}
