"""Weather log. Finish the two functions marked TODO."""


def read_days(path):
    """Each line of the file holds a name, a temperature, a rainfall and a wind speed."""
    days = []
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            name, *readings = line.split()
            temperature, rain, wind = map(float, readings)
            days.append({"name": name, "temperature": temperature, "rain": rain, "wind": wind})
    return days


LIMITS = {"temperature": 30, "rain": 20, "wind": 60}


def print_summary(days):
    for measure in LIMITS:
        mean = sum(day[measure] for day in days) / len(days)
        peak = max(days, key=lambda day: day[measure])
        print(f"{measure}: mean {mean:.1f}, highest on", peak["name"])


def print_alerts(days):
    for measure, limit in LIMITS.items():
        names = [day["name"] for day in days if day[measure] > limit]
        if names:
            print(f"{measure} above {limit}:", ", ".join(names))


if __name__ == "__main__":
    week = read_days("week.txt")
    print_summary(week)
    print_alerts(week)
