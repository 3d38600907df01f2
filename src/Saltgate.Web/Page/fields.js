// The form's fields. A case can give some values in more than one way, so a field edits the first of its ways that the case has.
// A way is [key, label, the unit of a bare number].

/** Units that a case file's bare number is not in: their size, and how such a number is shown. */
const ownUnits = {
  "%": { size: 0.01, show: bare => String(Number((100 * bare).toPrecision(12))) },
  "bar": { size: 1e5, show: bare => `${bare} Pa` },
};

export const isBare = text => /^[-\d.,\s]*\d[\d.,\s]*$/.test(text);

export const asStored = (way, text) => way.unit in ownUnits && isBare(text) ? `${text.trim()} ${way.unit}` : text;

export function asShown(way, value) {
  if (!(way.unit in ownUnits)) return value;
  if (isBare(value)) return ownUnits[way.unit].show(Number(value.replace(",", ".")));
  const number = value.slice(0, -way.unit.length).trim();
  return value.endsWith(way.unit) && isBare(number) ? number : value;
}

const field = (size, ...ways) => ({
  size, ways: ways.map(([key, label, unit = ""]) => ({ key, label, unit, size: ownUnits[unit]?.size ?? 1 })),
});
const ofDesign = plain => ({ ...plain, needsTraffic: true });
const needed = plain => ({ ...plain, isNeeded: true });

export const groups = [
  {
    title: "Lock",
    fields: [
      field("whole", ["lock.name", "Name"]),
      needed(field("third", ["operation.lock_length", "Length", "m"], ["lock.length", "Length", "m"])),
      needed(field("third", ["operation.lock_width", "Width", "m"], ["lock.width", "Width", "m"])),
      needed(field("third", ["operation.lock_bottom", "Floor level", "m"], ["lock.depth", "Depth", "m"])),
    ],
  },
  {
    title: "Water",
    fields: [
      needed(field("half", ["operation.salinity_lake", "Lake salinity", "kg/m³"], ["water.fresh_density", "Fresh density", "kg/m³"],
        ["water.fresh_salinity", "Lake salinity", "g/kg"])),
      needed(field("half", ["operation.salinity_sea", "Sea salinity", "kg/m³"], ["water.salt_density", "Salt density", "kg/m³"],
        ["water.salt_salinity", "Sea salinity", "g/kg"])),
      ofDesign(field("half", ["operation.head_lake", "Lake level", "m"])),
      ofDesign(field("half", ["operation.head_sea", "Mean sea level", "m"])),
      ofDesign(field("half", ["operation.tidal_range", "Tidal range", "m"])),
      ofDesign(field("half", ["operation.temperature_sea", "Sea temperature", "°C"], ["water.temperature", "Temperature", "°C"])),
    ],
  },
  {
    title: "Traffic",
    needsTraffic: true,
    note: "open-time",
    fields: [
      needed(field("whole", ["operation.num_cycles", "Cycles a day"])),
      field("half", ["operation.calibration_coefficient", "Doors open, share", "%"]),
      field("half", ["operation.open_time", "Or open for", "s"]),
      field("half", ["operation.leveling_time", "Levelling takes", "s"]),
      field("half", ["door.opening_time", "A door moves in", "s"], ["operation.door_time_to_open", "A door moves in", "s"]),
      field("half", ["operation.ship_volume_sea_to_lake", "Ships to the lake", "m³"]),
      field("half", ["operation.ship_volume_lake_to_sea", "Ships to the sea", "m³"]),
    ],
  },
  {
    title: "Sills and flushing",
    needsTraffic: true,
    fields: [
      field("half", ["operation.sill_height_lake", "Sill at the lake door", "m"]),
      field("half", ["operation.sill_height_sea", "Sill at the sea door", "m"]),
      field("half", ["operation.flushing_discharge_low_tide", "Flushing, low tide", "m³/s"]),
      field("half", ["operation.flushing_discharge_high_tide", "Flushing, high tide", "m³/s"]),
    ],
  },
  {
    title: "Bubble screen",
    hasDoors: true,
    fields: [
      field("half", ["curtain.air_flow", "Air flow", "m³/s"]),
      ofDesign(field("half", ["design.target_intrusion", "Most salt allowed", "kg/s"], ["design.target_cut", "Target, kept out", "%"])),
      ofDesign(field("half", ["operation.distance_door_bubble_screen_lake", "Outside the lake door", "m"])),
      ofDesign(field("half", ["operation.distance_door_bubble_screen_sea", "Outside the sea door", "m"])),
    ],
  },
  {
    title: "Compressor",
    needsTraffic: true,
    fields: [
      field("half", ["design.efficiency", "Efficiency", "%"]),
      field("half", ["design.pressure_loss", "Loss in the pipes", "bar"]),
      field("half", ["design.lead_time", "Starts early by", "s"]),
      field("half", ["design.electricity_price", "Price of a kWh"]),
      field("half", ["design.compressor_flow", "One at hand gives", "m³/s"]),
      field("half", ["design.compressor_pressure", "At a pressure of", "bar"]),
    ],
  },
];

export const doors = { key: "design.doors", choices: { both: "Both doors", sea: "Sea door", lake: "Lake door" } };
