import { Controller, Get, HttpCode, HttpStatus, Post, ServiceUnavailableException } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiOkResponse,
  ApiOperation,
  ApiServiceUnavailableResponse,
  ApiTags,
} from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { Authenticated, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto } from '../platform/http';
import { proofStateSchema, publicKeySchema, type ProofState, type PublicKeyView } from '../protocol/proof';
import { Custodian } from './custodian';
import { ProofDirectory } from './proof-directory';

class ProofStateDto extends createZodDto(proofStateSchema) {}
class PublicKeyDto extends createZodDto(publicKeySchema) {}

@ApiTags('record')
@AreaController()
export class ProofController {
  constructor(private readonly custodian: Custodian) {}

  @Get('proof')
  @Roles('auditor', 'admin')
  @ApiOperation({ summary: "Tell whether the area's record and the access record are sound" })
  @ApiOkResponse({ type: ProofStateDto })
  state(@PathArea() area: ServedArea): ProofState {
    return { records: this.custodian.stateOf(area), key: publicKeyIn(this.custodian.directory) };
  }

  @Post('proof/verifications')
  @Roles('auditor', 'admin')
  @HttpCode(HttpStatus.ACCEPTED)
  @ApiOperation({ summary: 'Verify both records now' })
  @ApiAcceptedResponse({ description: 'It is done when no record has a `progress`.', type: ProofStateDto })
  async verify(@PathArea() area: ServedArea): Promise<ProofState> {
    await this.custodian.verifyNow(area).catch((cause: unknown) => {
      throw new ServiceUnavailableException('The verification cannot be queued.', { cause });
    });
    return this.state(area);
  }
}

@ApiTags('record')
@Controller('api/v1/record-key')
export class KeyController {
  constructor(private readonly directory: ProofDirectory) {}

  @Get()
  @Authenticated()
  @ApiOperation({ summary: 'Give the public key of checkpoints and exports' })
  @ApiOkResponse({ type: PublicKeyDto })
  @ApiServiceUnavailableResponse({ description: 'The key cannot be read.', type: OutcomeDto })
  key(): PublicKeyView {
    const key = publicKeyIn(this.directory);
    if (!key) throw new ServiceUnavailableException('The signing key cannot be read.');
    return key;
  }
}

/** The cause of a failure is in the alarm. */
function publicKeyIn(directory: ProofDirectory): PublicKeyView | null {
  try {
    const { pem, fingerprint } = directory.key.publicKey;
    return { pem, fingerprint };
  } catch {
    return null;
  }
}
