// Draws a point's hours from the <data> elements of its figure. The tables below it hold the same figures by day.
(() => {
  const figure = document.getElementById("flow-chart");
  if (!figure) {
    return;
  }

  const HOUR = 3600;
  const HEIGHT = 340;
  const ZONE = "Europe/Warsaw";
  const language = document.documentElement.lang === "pl" ? "pl-PL" : "en-GB";
  // Each value spans its whole hour. uPlot's own steps would leave out the last hour before a gap.
  const steps = (plot, index, first, last) => {
    const stroke = new Path2D();
    const fill = new Path2D();
    const [starts, values] = [plot.data[0], plot.data[index]];
    const x = (seconds) => Math.round(plot.valToPos(seconds, "x", true));
    const y = (kwh) => plot.valToPos(kwh, "y", true);
    for (let hour = first; hour <= last; hour++) {
      if (values[hour] !== null) {
        const [left, right, top] = [x(starts[hour]), x(starts[hour] + HOUR), y(values[hour])];
        stroke[hour > first && values[hour - 1] !== null ? "lineTo" : "moveTo"](left, top);
        stroke.lineTo(right, top);
        fill.rect(left, top, right - left, y(0) - top);
      }
    }
    return { stroke, fill };
  };
  const STYLES = {
    metered: { stroke: "#1d5a80", fill: "#1d5a8022", width: 1.25, paths: steps },
    estimated: { stroke: "#7a4fa3", fill: "#7a4fa344", width: 1.25, paths: steps },
    capacity: { stroke: "#14532d", width: 2, paths: steps },
    allowed: { stroke: "#b45f06", width: 2.5, paths: steps },
    limit: { stroke: "#525f6b", width: 1.25, dash: [7, 5], paths: steps },
    overruns: { stroke: "#b91c1c", paths: () => null, points: { show: true, size: 9, fill: "#b91c1c" } },
  };

  const figureOf = (kwh) => (kwh === null ? "–" : String(kwh).replace(/\B(?=(\d{3})+$)/g, "\u00A0"));
  const timeOf = (options) => {
    const format = new Intl.DateTimeFormat(language, { timeZone: ZONE, ...options });
    return (seconds) => format.format(seconds * 1000);
  };
  const dayOf = timeOf({ day: "numeric", month: "short" });
  const hourOf = timeOf({ day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" });

  const series = [...figure.querySelectorAll("data")]
    .map((element) => ({
      label: element.textContent,
      style: STYLES[element.className],
      values: element.value.split(",").map((kwh) => (kwh === "" ? null : Number(kwh))),
    }))
    .filter(({ values }) => values.some((kwh) => kwh !== null));
  const times = series[0].values.map((_, hour) => Number(figure.dataset.startsAt) + hour * HOUR);

  const holder = figure.querySelector(".plot");
  const chart = new uPlot(
    {
      width: holder.clientWidth,
      height: HEIGHT,
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), ZONE),
      scales: { y: { range: (_, least, most) => [0, Math.max(most * 1.05, 1)] } },
      axes: [
        { space: 90, values: (_, ticks, axis, space, step) => ticks.map(step < 24 * HOUR ? hourOf : dayOf) },
        { label: "kWh/h", size: 80, values: (_, ticks) => ticks.map(figureOf) },
      ],
      series: [
        { label: figure.dataset.timeLabel, value: (_, seconds) => (seconds === null ? "–" : hourOf(seconds)) },
        ...series.map(({ label, style }) => ({ label, points: { show: false }, value: (_, kwh) => figureOf(kwh), ...style })),
      ],
    },
    [times, ...series.map(({ values }) => values)],
    holder,
  );
  new ResizeObserver(() => chart.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
})();
