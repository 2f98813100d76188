import { applyDecorators, Controller, Param } from '@nestjs/common';
import { ApiNotFoundResponse, ApiParam, ApiServiceUnavailableResponse } from '@nestjs/swagger';
import { OutcomeDto } from '../platform/http';
import { AreaPipe } from './centre';

/** A controller whose routes lie under one area. */
export function AreaController(): ReturnType<typeof applyDecorators> {
  return applyDecorators(
    Controller('api/v1/areas/:area'),
    ApiParam({ name: 'area', type: String, description: 'The `area` of its line file.' }),
    ApiNotFoundResponse({ description: 'There is no such area.', type: OutcomeDto }),
    ApiServiceUnavailableResponse({ description: 'The record cannot be reached.', type: OutcomeDto }),
  );
}

export function PathArea(): ParameterDecorator {
  return Param('area', AreaPipe);
}
