export const COURSES = ["Breakfast", "Lunch", "Dinner", "Baking"] as const;

/** What a card shows. */
export interface Summary {
  id: string;
  title: string;
  description: string;
  course: (typeof COURSES)[number];
  minutes: number;
  /** The name of a drawing in public/pictures. */
  picture: string;
}

export interface Recipe extends Summary {
  serves: number;
  ingredients: string[];
  steps: string[];
}

export function duration(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours && `${hours} h`, rest && `${rest} min`].filter(Boolean).join(" ");
}
