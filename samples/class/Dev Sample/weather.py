"""Weather log. Finish the two functions marked TODO."""

from measures import mean_of, peak_of


def read_days(path):
    """Each line of the file holds a name, a temperature, a rainfall and a wind speed."""
    days = []
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            name, *readings = line.split()
            temperature, rain, wind = map(float, readings)
            days.append({"name": name, "temperature": temperature, "rain": rain, "wind": wind})
    return days


def print_summary(days):
    for measure in ("temperature", "rain", "wind"):
        print(measure.title(), mean_of(days, measure), "peak:", peak_of(days, measure))


def print_alerts(days):
    for measure, limit in (("temperature", 30), ("rain", 20), ("wind", 60)):
        total = 0
        count = 0
        for day in days:
            total += day[measure]
            count += 1
        usual = round(total / count, 1)
        for name in [entry["name"] for entry in days if entry[measure] > limit]:
            print(f"{name}: {measure} over {limit} (the mean is {usual})")


if __name__ == "__main__":
    week = read_days("week.txt")
    print_summary(week)
    print_alerts(week)
