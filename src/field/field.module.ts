import { Module } from '@nestjs/common';
import { FieldGateway } from './field.gateway';

@Module({ providers: [FieldGateway] })
export class FieldModule {}
