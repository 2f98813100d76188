import { Module } from '@nestjs/common';
import { CatalogueController } from './catalogue.controller';
import { CommandsController } from './commands.controller';
import { CommandsGateway } from './commands.gateway';

@Module({ controllers: [CommandsController, CatalogueController], providers: [CommandsGateway] })
export class CommandsModule {}
