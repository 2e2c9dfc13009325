import * as v from "valibot";
import { COURSES } from "../recipe.ts";

const text = (most: number, missing: string) =>
  v.pipe(
    v.string(missing),
    v.trim(),
    v.nonEmpty(missing),
    v.maxLength(most, `Keep it to ${most} characters.`),
  );

function wholeNumber(most: number) {
  const message = `Enter a whole number from 1 to ${most}.`;
  const inRange = v.check((value: number) => value >= 1 && value <= most, message);
  return v.pipe(v.string(message), v.trim(), v.digits(message), v.toNumber(), inRange);
}

const lines = (missing: string) =>
  v.pipe(
    text(5000, missing),
    v.transform((value) =>
      value
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean),
    ),
  );

/** Takes the form's fields as a browser sends them: all as text. */
export const RecipeForm = v.object({
  title: text(80, "Give the recipe a name."),
  description: text(200, "Describe it in a sentence."),
  course: v.picklist(COURSES, "Choose a course."),
  minutes: wholeNumber(2880),
  serves: wholeNumber(100),
  ingredients: lines("List at least one ingredient."),
  steps: lines("Write at least one step."),
});
