import { Module } from '@nestjs/common';
import { CabGateway } from './cab.gateway';
import { Depots } from './depots';
import { FaultsController } from './faults.controller';

@Module({ controllers: [FaultsController], providers: [CabGateway, Depots] })
export class CabModule {}
