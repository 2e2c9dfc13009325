export const name = "Oriel App";
export const description = "Notes that stay on your device and open offline.";
