import "../../../bench/table/oriel-signals/main.tsx";
