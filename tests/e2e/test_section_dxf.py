"""A section's drawing leaves the page as DXF."""

import ezdxf


def test_a_column_downloads_life_size(app):
    app.open("#/capacity?N=500&Mx=50&b=300&t=600&bars=8T16&fcu=25&fy=360")
    model = ezdxf.readfile(app.download(lambda: app.press("Drawing (DXF)"))).modelspace()
    assert [bar.dxf.radius for bar in model.query('CIRCLE[layer=="BAR-SECTION"]')] == [8] * 8
    assert sorted(round(one.get_measurement()) for one in model.query("DIMENSION")) == [300, 600]
