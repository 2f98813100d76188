import { Module, type DynamicModule } from '@nestjs/common';
import { Custodian } from './custodian';
import { ProofDirectory } from './proof-directory';
import { KeyController, ProofController } from './proof.controller';

@Module({ controllers: [ProofController, KeyController] })
export class ProofModule {
  static with(custodian: Custodian): DynamicModule {
    return {
      module: ProofModule,
      global: true,
      providers: [
        { provide: Custodian, useValue: custodian },
        { provide: ProofDirectory, useValue: custodian.directory },
      ],
      exports: [Custodian, ProofDirectory],
    };
  }
}
