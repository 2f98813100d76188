import { Module, type DynamicModule } from '@nestjs/common';
import { ProofDirectory } from './proof-directory';

@Module({})
export class ProofModule {
  static with(directory: ProofDirectory): DynamicModule {
    return {
      module: ProofModule,
      global: true,
      providers: [{ provide: ProofDirectory, useValue: directory }],
      exports: [ProofDirectory],
    };
  }
}
