"""The same section and material laws in `structuralcodes`."""

import math

from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection


def peer_section(outline, steel, fcu, fy, g=1.0, integrator="marin"):
    """Its calculator. There, compression is negative, m_y is −Mx and m_z is My."""
    concrete = GenericMaterial(2400, ParabolaRectangle(0.67 * fcu / (1.5 * g), eps_0=-0.002, eps_u=-0.003))
    bars = GenericMaterial(7850, ElasticPlastic(200_000, fy / (1.15 * g), eps_su=0.5))
    geometry = SurfaceGeometry(Polygon(outline), concrete, concrete=True)
    for x, y, area in steel:
        geometry = add_reinforcement(geometry, (x, y), math.sqrt(4 * area / math.pi), bars)
    return BeamSection(geometry, integrator=integrator).section_calculator
