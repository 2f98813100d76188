import { Module } from '@nestjs/common';
import { CatalogueController } from './catalogue.controller';
import { Checks } from './checks';
import { CommandsController } from './commands.controller';
import { CommandsGateway } from './commands.gateway';

@Module({ controllers: [CommandsController, CatalogueController], providers: [CommandsGateway, Checks] })
export class CommandsModule {}
