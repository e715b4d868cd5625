import { defineFixer } from "unwart";

/** A Path is no string, so it is safe only where the joined path goes straight into a function that takes both. */
export default ["open", "os.remove", "os.listdir"].map((taker) =>
  defineFixer({
    name: `pathlib-${taker.replace("os.", "")}`,
    group: "pathlib",
    summary: `Give ${taker} a Path instead of os.path.join`,
    since: "3.6",
    pattern: `${taker}(os.path.join($FOLDER, $NAME), $$$REST)`,
    replacement: `${taker}(pathlib.Path($FOLDER) / $NAME, $$$REST)`,
    where: (captures, ctx) => !ctx.typeOf(captures.node("FOLDER")).mayBe("bytes"),
  }),
);
