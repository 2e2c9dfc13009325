import "./router.tsx";
