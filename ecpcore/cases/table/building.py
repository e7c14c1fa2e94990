"""The worked example of a building: two storeys, as ETABS lays its tables out. The forces are made up."""

SMALL_BUILDING = """TABLE:  Element Forces - Columns
Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
Roof,C1,Dead,LinStatic,0,-260,-24,-6,0,-9,-36
Roof,C1,Dead,LinStatic,2.6,-250,-24,-6,0,8,32
Roof,C1,Live,LinStatic,0,-60,-7,-2,0,-3,-11
Roof,C1,Live,LinStatic,2.6,-60,-7,-2,0,2,9
Roof,C2,Dead,LinStatic,0,-470,4,3,0,4,6
Roof,C2,Dead,LinStatic,2.6,-460,4,3,0,-4,-5
Roof,C2,Live,LinStatic,0,-110,1,1,0,1,2
Roof,C2,Live,LinStatic,2.6,-110,1,1,0,-1,-1
First,C1,Dead,LinStatic,0,-590,-14,-4,0,-4,-13
First,C1,Dead,LinStatic,2.6,-580,-14,-4,0,7,25
First,C1,Live,LinStatic,0,-170,-5,-1,0,-1,-5
First,C1,Live,LinStatic,2.6,-170,-5,-1,0,2,9
First,C2,Dead,LinStatic,0,-1060,3,2,0,2,3
First,C2,Dead,LinStatic,2.6,-1045,3,2,0,-3,-5
First,C2,Live,LinStatic,0,-330,1,1,0,1,1
First,C2,Live,LinStatic,2.6,-330,1,1,0,-1,-2
TABLE:  Element Forces - Beams
Story,Beam,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
Roof,B1,Dead,LinStatic,0,0,-60,0,0,0,-32
Roof,B1,Dead,LinStatic,3,0,6,0,0,0,49
Roof,B1,Dead,LinStatic,6,0,72,0,0,0,-68
Roof,B1,Live,LinStatic,0,0,-16,0,0,0,-9
Roof,B1,Live,LinStatic,3,0,2,0,0,0,12
Roof,B1,Live,LinStatic,6,0,20,0,0,0,-21
First,B1,Dead,LinStatic,0,0,-90,0,0,0,-61
First,B1,Dead,LinStatic,3,0,6,0,0,0,65
First,B1,Dead,LinStatic,6,0,102,0,0,0,-97
First,B1,Live,LinStatic,0,0,-33,0,0,0,-20
First,B1,Live,LinStatic,3,0,3,0,0,0,25
First,B1,Live,LinStatic,6,0,39,0,0,0,-38
TABLE:  Frame Assignments - Summary
Story,Label,Design Type,Length,Analysis Section
,,,m,
Roof,C1,Column,3.2,C30x50
Roof,C2,Column,3.2,C30x50
First,C1,Column,3.2,C30x50
First,C2,Column,3.2,C30x70
Roof,B1,Beam,6,B25x60
First,B1,Beam,6,B25x60
TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width
,,mm,mm
C30x50,C25,500,300
C30x70,C25,700,300
B25x60,C25,600,250
"""
