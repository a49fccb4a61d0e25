/** Draws in the Output panel. The origin is the top left corner, and y grows downward. */
declare module "drawing" {
  /** Colours have names so that a picture suits both the light and the dark theme. */
  export type Color = "ink" | "muted" | "faint" | "blue" | "green" | "orange" | "red" | "purple";

  export interface Point {
    readonly x: number;
    readonly y: number;
  }

  /** With neither `fill` nor `stroke`, a shape is outlined in ink. */
  export interface Style {
    readonly fill?: Color;
    readonly stroke?: Color;
    readonly lineWidth?: number;
  }

  export interface TextStyle {
    readonly fill?: Color;
    readonly size?: number;
    readonly align?: "left" | "center" | "right";
  }

  export interface Canvas {
    readonly width: number;
    readonly height: number;
    clear(): void;
    /** Joins the points with straight lines. */
    line(points: readonly Point[], style?: Style): void;
    rect(x: number, y: number, width: number, height: number, style?: Style): void;
    circle(x: number, y: number, radius: number, style?: Style): void;
    /** `y` is the baseline. */
    text(text: string, x: number, y: number, style?: TextStyle): void;
    /** Replaces the words that stand under the picture and that screen readers speak. */
    describe(description: string): void;
  }

  /** Adds a picture to Output. The description says in words what it shows. */
  export function createCanvas(width: number, height: number, description: string): Canvas;

  /** Calls `draw` with 0, 1, 2, … up to 60 times a second, until Stop. */
  export function animate(draw: (frame: number) => void): void;
}
