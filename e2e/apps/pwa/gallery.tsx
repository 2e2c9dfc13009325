import dot from "./dot.svg";
import "./gallery.css";

Object.assign(window, { padding: PADDING });

export default function Gallery() {
  return (
    <>
      <h1>Gallery of {import.meta.env.VITE_BUILD}</h1>
      <img $await src={dot} alt="" />
      <img $await src={`${import.meta.env.BASE_URL}my picture.svg?v=2`} alt="" />
    </>
  );
}
