// Draws each figure.chart from its <data> elements, a value an hour or a day. The tables below hold the same figures.
(() => {
  const HOUR = 3600;
  const DAY = 24 * HOUR;
  const ZONE = "Europe/Warsaw";
  const polish = document.documentElement.lang === "pl";

  // Each value spans its whole hour or day. uPlot's own steps would leave out the last one before a gap.
  const stepsOf = (seconds) => (plot, index, first, last) => {
    const stroke = new Path2D();
    const fill = new Path2D();
    const [starts, values] = [plot.data[0], plot.data[index]];
    const x = (time) => Math.round(plot.valToPos(time, "x", true));
    const y = (value) => plot.valToPos(value, "y", true);
    for (let at = first; at <= last; at++) {
      if (values[at] !== null) {
        const [left, right, top] = [x(starts[at]), x(starts[at] + seconds), y(values[at])];
        stroke[at > first && values[at - 1] !== null ? "lineTo" : "moveTo"](left, top);
        stroke.lineTo(right, top);
        fill.rect(left, top, right - left, y(0) - top);
      }
    }
    return { stroke, fill };
  };
  const STYLES = {
    amount: { stroke: "#1d5a80", fill: "#1d5a8022", width: 1.25 },
    estimated: { stroke: "#7a4fa3", fill: "#7a4fa344", width: 1.25 },
    ceiling: { stroke: "#14532d", width: 2 },
    floor: { stroke: "#b45f06", width: 2.5 },
    guide: { stroke: "#525f6b", width: 1.25, dash: [7, 5] },
    marks: { stroke: "#b91c1c", paths: () => null, points: { show: true, size: 9, fill: "#b91c1c" } },
  };

  const figureOf = (value) => {
    if (value === null) {
      return "–";
    }
    const [whole, fraction] = String(value).split(".");
    return whole.replace(/\B(?=(\d{3})+$)/g, "\u00A0") + (fraction ? (polish ? "," : ".") + fraction : "");
  };
  const timeOf = (options) => {
    const format = new Intl.DateTimeFormat(polish ? "pl-PL" : "en-GB", { timeZone: ZONE, ...options });
    return (seconds) => format.format(seconds * 1000);
  };
  const monthOf = timeOf({ month: "short", year: "numeric" });
  const dayOf = timeOf({ day: "numeric", month: "short" });
  const hourOf = timeOf({ day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" });

  const seriesOf = (figure) =>
    [...figure.querySelectorAll("data")]
      .map((element) => ({
        label: element.textContent,
        style: STYLES[element.className],
        values: element.value.split(",").map((value) => (value === "" ? null : Number(value))),
      }))
      .filter(({ values }) => values.some((value) => value !== null));

  const draw = (figure) => {
    const byDay = figure.dataset.step === "day";
    const step = byDay ? DAY : HOUR;
    const series = seriesOf(figure);
    const times = series[0].values.map((_, at) => Number(figure.dataset.startsAt) + at * step);
    const tickOf = (gap) => (gap >= 28 * DAY ? monthOf : gap < DAY ? hourOf : dayOf);
    const momentOf = byDay ? dayOf : hourOf;
    const holder = figure.querySelector(".plot");
    const size = () => ({ width: holder.clientWidth, height: byDay ? 240 : 340 });

    const chart = new uPlot(
      {
        ...size(),
        tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), ZONE),
        scales: {
          x: { range: (_, first, last) => [first, last + step] },
          y: { range: (_, least, most) => [Math.min(least, 0), Math.max(most * 1.05, 1)] },
        },
        axes: [
          { space: 70, values: (_, ticks, axis, space, gap) => ticks.map(tickOf(gap)) },
          { label: figure.dataset.unit, size: 70, values: (_, ticks) => ticks.map(figureOf) },
        ],
        series: [
          { label: figure.dataset.timeLabel, value: (_, seconds) => (seconds === null ? "–" : momentOf(seconds)) },
          ...series.map(({ label, style }) => ({
            label,
            paths: stepsOf(step),
            points: { show: false },
            value: (_, value) => figureOf(value),
            ...style,
          })),
        ],
      },
      [times, ...series.map(({ values }) => values)],
      holder,
    );
    new ResizeObserver(() => chart.setSize(size())).observe(holder);
  };

  document.querySelectorAll("figure.chart").forEach(draw);
})();
