import { Injectable } from '@nestjs/common';
import { readExercises, SHIPPED_EXERCISES, type ExerciseFile } from './exercise-file';

/** The exercises that this server offers. */
@Injectable()
export class Library {
  /** Those that the server was given. One takes the place of a shipped one with its id. */
  own: readonly ExerciseFile[] = [];
  private shipped?: Promise<ExerciseFile[]>;

  async all(): Promise<ExerciseFile[]> {
    // Most servers are never asked for one, so none is read at the start.
    const files = [...(await (this.shipped ??= readExercises([SHIPPED_EXERCISES]))), ...this.own];
    return [...new Map(files.map((file) => [file.exercise.id, file])).values()];
  }
}
