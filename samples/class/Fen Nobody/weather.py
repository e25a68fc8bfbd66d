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


def print_summary(days):
    # TODO: print the mean of each measure, and the day on which it peaked.
    pass


def print_alerts(days):
    # TODO: name the days above 30 degrees, 20 mm of rain or 60 km/h of wind.
    pass


if __name__ == "__main__":
    week = read_days("week.txt")
    print_summary(week)
    print_alerts(week)
