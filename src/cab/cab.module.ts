import { Module } from '@nestjs/common';
import { CabGateway } from './cab.gateway';
import { Depots } from './depots';

@Module({ providers: [CabGateway, Depots], exports: [Depots] })
export class CabModule {}
