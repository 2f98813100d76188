import { Module } from '@nestjs/common';
import { CabModule } from '../cab/cab.module';
import { Host } from './host';

@Module({ imports: [CabModule], providers: [Host], exports: [Host] })
export class HostingModule {}
