import { Module } from '@nestjs/common';
import { InstructorModule } from '../instructor/instructor.module';
import { TrainingModule } from '../training/training.module';
import { AttemptController } from './attempt.controller';
import { Attempts } from './attempts';
import { ExercisesController } from './exercises.controller';
import { Launcher } from './launcher';
import { Library } from './library';

@Module({
  imports: [InstructorModule, TrainingModule],
  controllers: [ExercisesController, AttemptController],
  providers: [Library, Attempts, Launcher],
})
export class ExercisesModule {}
