"""Derives the tables of coordinate systems from PROJ, and holds the importers to PROJ's answers.

    python3 proj_tables.py CLASS_PATH [CACHE]

It needs cs2cs, GDAL's Python bindings and Java. CLASS_PATH has the classes and test classes of the importers and
what they need, with the jar of proj4j-epsg. CACHE is a file that keeps PROJ's answers between runs.
It writes proj-facts.properties and epsg-doubts.properties among the main resources, and proj-answers.tsv here.
It prints each PROJ string and WKT that is accepted and differs from PROJ, and then fails.
"""
import collections
import functools
import itertools
import math
import os
import pathlib
import pickle
import re
import sqlite3
import subprocess
import sys
import tempfile
import textwrap
import zipfile

from osgeo import gdal, osr

HERE = pathlib.Path(__file__).resolve().parent
MAIN = pathlib.Path(str(HERE).replace("/src/test/", "/src/main/"))
CLASS_PATH = sys.argv[1]
EXACT, SHIFTED, FAR = 0.05, 25, 1500  # metres: a projection's limit, and a shift's for a warning and for a refusal
VERSION = "PROJ %d.%d.%d" % (osr.GetPROJVersionMajor(), osr.GetPROJVersionMinor(), osr.GetPROJVersionMicro())
DB = sqlite3.connect(next(p for p in (pathlib.Path(d, "proj.db") for d in osr.GetPROJSearchPaths()) if p.exists()))
osr.UseExceptions()
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")  # GDAL would put a code's successor in its place; cs2cs does not
gdal.PushErrorHandler("CPLQuietErrorHandler")

# The values of +datum, with a Helmert shift where PROJ would look for a grid. The comparison checks them.
DATUMS = {
    "WGS84": "WGS84 0,0,0", "NAD83": "GRS80 0,0,0", "NAD27": "clrk66", "GGRS87": "GRS80 -199.87,74.79,246.62",
    "potsdam": "bessel 598.1,73.7,418.2,0.202,0.045,-2.455,6.7", "carthage": "clrk80ign -263,6,431",
    "hermannskogel": "bessel 577.326,90.129,463.919,5.137,1.474,5.297,2.4232",
    "ire65": "mod_airy 482.53,-130.596,564.557,-1.042,-0.214,-0.631,8.15",
    "nzgd49": "intl 59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993",
    "OSGB36": "airy 446.448,-125.157,542.06,0.1502,0.247,0.8421,-20.4894",
}


def listed(option):
    return [line.split() for line in subprocess.check_output(["cs2cs", option], text=True).splitlines()]


def proj4j_codes():
    jar = next(entry for entry in CLASS_PATH.split(os.pathsep) if "proj4j-epsg" in entry)
    return dict(re.findall(r"^<(\d+)>(.*)<>", zipfile.ZipFile(jar).read("proj4/nad/epsg").decode("latin1"), re.M))


def query(sql):
    return [tuple(map(str, row)) for row in DB.execute(sql)]


def facts(known):
    rows = {"ellps." + e[0]: "+%s +%s" % (e[1], e[2]) for e in listed("-le")}
    rows |= {"unit." + u[0]: u[1] for u in listed("-lu")} | {"pm." + m[0]: m[1] for m in listed("-lm")}
    rows["unit.dm"] = "0"  # PROJ 9.1 has both 0.1 m and 0.01 m for it, so it is refused
    rows |= {"datum." + name: "+ellps=" + text.replace(" ", " +towgs84=") for name, text in DATUMS.items()}
    for code, unit, direction in query("""select v.code, u.conv_factor, a.orientation from vertical_crs v
            join axis a on a.coordinate_system_code = v.coordinate_system_code and a.coordinate_system_auth_name = 'EPSG'
            join unit_of_measure u on u.code = a.uom_code and u.auth_name = 'EPSG' where v.auth_name = 'EPSG'"""):
        rows["vertical." + code] = ("" if direction == "up" else "-") + unit
    for code, flat, up in query("select code, horiz_crs_code, vertical_crs_code from compound_crs where auth_name='EPSG'"):
        rows["parts." + code] = flat + "+" + up
    by_datum = {}
    for code, datum in query("""select code, datum_code from geodetic_crs where auth_name = 'EPSG'
            and type = 'geographic 2D' order by deprecated, code"""):
        if code in known:
            by_datum.setdefault(datum, code)
    by_datum["6326"] = "4326"
    for code, datum in query("""select code, datum_code from geodetic_crs where auth_name = 'EPSG'
            and type = 'geographic 3D' and coordinate_system_code = 6423"""):
        if datum in by_datum:
            rows["parts." + code] = by_datum[datum]
    names = collections.defaultdict(set)
    for datum, name, old in query("""select code, name, deprecated from geodetic_datum where auth_name = 'EPSG' union
            select d.code, alt_name, deprecated from alias_name a join geodetic_datum d on d.code = a.code
            and d.auth_name = a.auth_name where table_name = 'geodetic_datum' and a.auth_name = 'EPSG'"""):
        for each in (name, name.removesuffix(" ensemble")):
            if datum in by_datum:
                names[re.sub("[^a-z0-9+]", "", each.lower().removeprefix("d_"))].add((old, by_datum[datum]))
    for name, found in names.items():
        codes = {code for old, code in found if old == min(found)[0]}
        if len(codes) == 1 and name:  # a name that two datums in use share names neither
            rows["named." + name] = codes.pop()
    return rows


def system(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


@functools.cache
def to_wgs84(wkt):
    return osr.CoordinateTransformation(system(wkt), system("EPSG:4326"))


def answers(crs, places, direct=False):
    """For places on the system's own datum: x and y, the place, and the place on WGS 84."""
    base = crs.CloneGeogCS()
    base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    wkt = base.ExportToWkt(["FORMAT=WKT2_2019"])
    meridian = re.search(r'PRIMEM\["[^"]*",([^,]+),\s*ANGLEUNIT\["[^"]*",([^,\]]+)', wkt)
    meridian = math.degrees(float(meridian[1]) * float(meridian[2])) if meridian else 0
    unit = math.degrees(base.GetAngularUnits())
    forward = osr.CoordinateTransformation(base, crs)
    shift = osr.CoordinateTransformation(crs, system("EPSG:4326")) if direct else to_wgs84(wkt)
    numbers = []
    for lon, lat in places:
        own = (math.remainder(lon - meridian, 360) / unit, lat / unit)
        xy = forward.TransformPoint(*own)[:2]
        numbers += [*xy, lon, lat, *shift.TransformPoint(*(xy if direct else own))[:2]]
    if not all(map(math.isfinite, numbers)):
        raise RuntimeError("no place")
    return " ".join("%.12g" % number for number in numbers)


def epsg_cases(known, skipped):
    """By code: the answers at two places in the area of use, PROJ's own string, the three WKTs and the datum's code."""
    cases = {}
    for code in known.keys() - skipped:
        try:
            crs = system("EPSG:" + code)
            area = crs.GetAreaOfUse()
            if crs.IsGeocentric() or area is None:
                continue
            width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
            height = area.north_lat_degree - area.south_lat_degree
            places = [(math.remainder(area.west_lon_degree + east * width, 360), area.south_lat_degree + north * height)
                      for east, north in ((0.7, 0.3), (0.35, 0.6))]
            if area.south_lat_degree < -90:  # some withdrawn codes have no area
                places = [(crs.GetProjParm("central_meridian") + 1, 10)]
            cases[code] = case = {"answers": answers(crs, places), "wkts": {}}
            for dialect in ("WKT1_ESRI", "WKT1", "WKT2_2019"):
                try:
                    case["wkts"][dialect] = crs.ExportToWkt(["FORMAT=" + dialect, "MULTILINE=NO"])
                except RuntimeError:
                    pass
        except RuntimeError:
            pass
    return cases


def strings():
    """Each projection with each subset of its parameters, and each form of ellipsoid, unit, meridian and shift."""
    for name, sign, figure in itertools.product(
            "tmerc etmerc merc lcc aea laea stere sterea somerc omerc cass poly eqc cea".split(), (1, -1),
            ("+ellps=intl", "+R=6371000")):
        words = {"merc": "lon_0 k lat_ts", "lcc": "lat_0 lon_0 k_0 lat_1 lat_2", "aea": "lat_0 lon_0 lat_1 lat_2",
                 "omerc": "lat_0 lonc k alpha gamma no_uoff", "eqc": "lat_0 lon_0 lat_ts", "cea": "lon_0 lat_ts",
                 }.get(name, "lat_0 lon_0" + ("" if name in ("laea", "cass", "poly") else " k")).split()
        values = {"lat_0": 40 * sign, "lon_0": 4, "lonc": 4, "k": 0.9993, "k_0": 0.9993, "lat_ts": 35 * sign,
                  "lat_1": 33 * sign, "lat_2": 45 * sign, "alpha": 53 * sign, "gamma": 50 * sign}
        variants = [" ".join("+%s=%s" % (w, values[w]) if w in values else "+" + w for w in chosen)
                    for n in range(len(words) + 1) for chosen in itertools.combinations(words, n)]
        variants += [v.replace("N", str(sign).removesuffix("1")) for v in {
            "lcc": ["+lat_1=N40 +lat_0=N40 +k_0=0.999", "+lat_1=0 +lat_2=N40", "+lat_1=N40 +lat_2=0 +lat_0=N90"],
            "aea": ["+lat_1=N40 +lat_2=N40 +lat_0=N90"], "laea": ["+lat_0=N90"], "sterea": ["+lat_0=N90"],
            "stere": ["+lat_0=N90", "+lat_0=N90 +k=0.994", "+lat_0=N90 +lat_ts=N71", "+lat_0=N90 +lat_ts=N90 +k=0.99"],
            "omerc": ["+lat_0=N40 +alpha=" + a for a in "90,-90,90 +no_uoff,90 +gamma=90,0,330,120,30 +gamma=0".split(",")],
        }.get(name, [])]
        for variant in variants:
            yield "+proj=%s %s +x_0=1000 +y_0=-2000 %s" % (name, variant, figure), (2.5, 41.5 * sign)
    extras = ["+ellps=" + e[0] for e in listed("-le")] + ["+a=6378000 " + shape for shape in (
        "", "+b=6356000", "+rf=297", "+f=0.0033", "+es=0.0067", "+e=0.082", "+ellps=GRS80", "+towgs84=10,20,30")]
    extras += ["+ellps=bessel " + more for more in (
        [unit + " +x_0=9000" for unit in ["+units=" + u[0] for u in listed("-lu")] + ["+to_meter=0.3"]]
        + ["+towgs84=0,0,0", "+towgs84=500,80,400", "+towgs84=500,80,400,5,-2,3,8", "+nadgrids=@null", "+axis=wsu",
           "+axis=enu", "+axis=neu", "+lat_0=12d30'15\"S", "+lat_0=12.5N", "+vunits=ft", "+pm=1.5", "+pm=1d30'W",
           "+units=usft", "+a=6377397.155", "+geoc", "+R_A", "+approx"])]
    for extra in extras:
        yield "+proj=tmerc +lon_0=3 " + extra, (5, 48)
    for meridian in listed("-lm"):
        for name in ("longlat", "merc +lon_0=3"):
            yield "+proj=%s +ellps=bessel +towgs84=500,80,400 +pm=%s" % (name, meridian[0]), (5, 48)
    places = {"GGRS87": (23, 38), "potsdam": (9, 51), "carthage": (10, 35), "hermannskogel": (14, 47.5),
              "ire65": (-8, 53), "nzgd49": (175, -39), "OSGB36": (-2, 53), "NAD83": (-99, 38), "NAD27": (-99, 38)}
    for datum, more in itertools.product(DATUMS, ("", " +towgs84=300,200,100", " +nadgrids=@null")):
        lon, lat = places.get(datum, (5, 48))
        yield "+proj=utm +zone=%d%s +datum=%s%s" % ((lon + 186) // 6, " +south" * (lat < 0), datum, more), (lon, lat)
    for more in ("", "+axis=swu", "+czech", "+alpha=30.28813972222222"):
        yield "+proj=krovak +lat_0=49.5 +lon_0=24.8333333333333 +k=0.9999 +ellps=bessel " + more, (15, 50)
    yield "+proj=merc +a=6378137 +b=6378137 +towgs84=0,0,0 +nadgrids=@null", (5, 48)


def string_cases():
    cases = {}
    for text, place in strings():
        try:
            cases[text] = answers(system(text), [place], direct=True)
        except RuntimeError:
            cases[text] = None  # PROJ refuses it
    return cases


def measure(cases, tables):
    """For each system and its answers: the two errors and whether it warns, or the refusal."""
    with tempfile.TemporaryDirectory() as folder:
        write(pathlib.Path(folder, "org/cylscatter/importers/internal/place"), tables)
        pathlib.Path(folder, "in").write_text("".join("%s\t%s\n" % case for case in cases))
        subprocess.run(["java", "-cp", folder + os.pathsep + CLASS_PATH,
                        "org.cylscatter.importers.internal.place.ProjComparison", folder + "/in", folder + "/out"],
                       check=True)
        lines = pathlib.Path(folder, "out").read_text().splitlines()
    return [line if line.startswith("refused") else (*map(float, line.split()[:2]), "true" in line) for line in lines]


def write(folder, tables):
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        lines = ["# Written by proj_tables.py from %s and its EPSG database; do not edit." % VERSION]
        lines += ["# " + line for line in NOTES[name]]
        for key, value in sorted(rows.items()):
            lines.append(" \\\n    ".join(textwrap.wrap("%s=%s" % (key, value), 112, break_on_hyphens=False)))
        (folder / (name + ".properties")).write_text("\n".join(lines) + "\n")


NOTES = {
    "proj-facts": ["ellps, unit, pm, datum: the names of PROJ strings. vertical: metres in a unit, negative for depths.",
                   "parts: of a compound or 3-D system. named: the geographic system of a datum's name."],
    "epsg-doubts": ["mended: PROJ's definition where Proj4J's is wrong. refused: unlike PROJ even so, or not compared.",
                    "shifted: over 25 m from PROJ on WGS 84. uneven: datums whose one shift is so for some system.",
                    "turned: titles under which ESRI's WKT leaves out that the axes point south and west."],
}


def is_wrong(result):
    return isinstance(result, str) or result[0] > EXACT or result[1] > FAR


def main():
    known = proj4j_codes()
    doubts = {}
    tables = {"proj-facts": facts(known), "epsg-doubts": doubts}
    compound = {code for code in known if "parts." + code in tables["proj-facts"]}
    cache = pathlib.Path(sys.argv[2]) if len(sys.argv) > 2 else None
    cases = pickle.loads(cache.read_bytes()) if cache and cache.exists() else epsg_cases(known, compound)
    if cache:
        cache.write_bytes(pickle.dumps(cases))
    codes = sorted(cases, key=int)
    by_code = [("EPSG:" + code, cases[code]["answers"]) for code in codes]
    for code, result in zip(codes, measure(by_code, tables)):
        if is_wrong(result):
            try:
                doubts["mended." + code] = system("EPSG:" + code).ExportToProj4().strip()
            except RuntimeError:
                pass
    results = dict(zip(codes, measure(by_code, tables)))
    refused = {code for code in known.keys() - compound if code not in results or is_wrong(results[code])}
    for code in refused:
        doubts.pop("mended." + code, None)
    good = [code for code in codes if code not in refused]
    doubts["refused"] = " ".join(sorted(refused, key=int))
    doubts["shifted"] = " ".join(code for code in good if results[code][1] > SHIFTED)
    wkts = [(code, wkt) for code in codes for wkt in cases[code]["wkts"].values()]
    by_wkt = [(wkt, cases[code]["answers"]) for code, wkt in wkts]
    doubts["turned"] = " ".join(sorted(
        re.sub("[^a-z0-9+]", "", wkt.split('"')[1].lower()) for code, wkt in wkts if "AXIS" not in wkt
        and "Krovak" not in wkt and re.search(r"AXIS\[[^,]*,south,ORDER\[1.*,west,", cases[code]["wkts"]["WKT2_2019"])))
    uneven = set()
    for (code, wkt), result in zip(wkts, measure(by_wkt, tables)):
        if not isinstance(result, str) and result[0] <= EXACT and result[1] > SHIFTED and not result[2]:
            name = re.sub("[^a-z0-9+]", "", re.search(r'(DATUM|ENSEMBLE)\["(D_)?([^"]*)', wkt)[3].lower())
            uneven.add(tables["proj-facts"].get("named." + name) or system(wkt).GetAuthorityCode("GEOGCS"))
    doubts["uneven"] = " ".join(sorted(uneven - {None}, key=int))
    write(MAIN, tables)
    print(len(good), "codes accepted,", sum(key.startswith("mended") for key in doubts), "mended,", len(doubts["shifted"].split()), "shifted; refused:",
          *(code for code in sorted(refused, key=int) if "geocent" not in known[code]), "\nuneven:", doubts["uneven"])
    by_string = [(text, answer or "0 0 0 0 0 0") for text, answer in string_cases().items()]
    return judge([("code", [case for case in by_code if case[0][5:] not in refused]), ("WKT", by_wkt),
                  ("string", by_string)], tables)


def judge(groups, tables):
    """Prints what is accepted and wrong, and keeps a case of each form for the test."""
    kept, faults = {}, 0
    for kind, cases in groups:
        tally = collections.Counter()
        for index, ((text, answer), result) in enumerate(zip(cases, measure(cases, tables))):
            if isinstance(result, str):
                tally[re.sub(".*, since |; give a code.*", "", result)] += 1
                continue
            limit = EXACT if kind == "string" and "+datum" not in text else SHIFTED
            if result[0] > EXACT or result[1] > limit and not (result[2] and limit == SHIFTED):
                faults += 1
                print("DIFFERS", text[:150], result)
                continue
            tally["accepted"] += 1
            form = {"code": index // 25, "string": index // 3}.get(kind) if kind != "WKT" else (
                "AUTHORITY" in text, *re.findall(r'(?:PROJECTION|METHOD)\["([^"]*)', text), "grad" in text.lower(),
                "Foot" in text)
            kept.setdefault((kind, form), (text, answer, limit))
        print(kind, len(cases), dict(tally))
    (HERE / "proj-answers.tsv").write_text(
        "# Written by proj_tables.py from %s: a system, its places, and the limit (m) on WGS 84.\n" % VERSION
        + "".join("%s\t%s\t%s\n" % row for row in kept.values()))
    return faults


sys.exit(1 if main() else 0)
