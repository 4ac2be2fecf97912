"""What layers and fields are for, whatever a standard calls them. Profiles spell these names in lower case."""

from __future__ import annotations

from enum import Enum, auto


class Word(str, Enum):
    """An enumeration whose members are their lower-case names."""

    @staticmethod
    def _generate_next_value_(name: str, start: int, count: int, last_values: list[str]) -> str:
        return name.lower()

    def __str__(self) -> str:
        return str(self.value)


class Severity(Word):
    ERROR = auto()
    WARNING = auto()
    NOTICE = auto()

    @property
    def rank(self) -> int:
        """0 for the worst."""
        return _SEVERITY_RANKS[self]


_SEVERITY_RANKS = {severity: rank for rank, severity in enumerate(Severity)}


class Side(Word):
    LEFT = auto()
    RIGHT = auto()

    @property
    def opposite(self) -> Side:
        return Side.RIGHT if self is Side.LEFT else Side.LEFT


class GeometryKind(Word):
    POINT = auto()
    LINE = auto()
    POLYGON = auto()
    NONE = auto()


class FieldType(Word):
    TEXT = auto()
    INTEGER = auto()
    REAL = auto()
    DATE = auto()
    DATETIME = auto()


class Role(Word):
    ROADS = auto()
    ADDRESSES = auto()
    ADDRESS_POLYGONS = auto()
    ALIASES = auto()
    LANDMARK_PARTS = auto()
    LANDMARK_ALIASES = auto()
    PSAP = auto()
    LAW = auto()
    FIRE = auto()
    EMS = auto()
    COMBINED_SERVICES = auto()
    OTHER_SERVICE = auto()
    PROVISIONING = auto()
    ESZ = auto()
    MSAG_COMMUNITY = auto()
    STATE = auto()
    COUNTY = auto()
    MUNICIPALITY = auto()
    UNINCORPORATED_COMMUNITY = auto()
    NEIGHBORHOOD = auto()
    POSTAL = auto()
    RAILROADS = auto()
    HYDROLOGY_LINES = auto()
    HYDROLOGY_POLYGONS = auto()
    CELL_SITES = auto()
    CELL_SECTORS = auto()
    MILE_MARKERS = auto()
    LOCATION_MARKERS = auto()
    HYDRANTS = auto()
    GATES = auto()
    PARCELS = auto()
    UTILITIES = auto()
    BRIDGES = auto()
    MSAG = auto()
    ALI = auto()


SERVICE_ROLES = (Role.PSAP, Role.LAW, Role.FIRE, Role.EMS)
TELEPHONE_ROLES = (Role.MSAG, Role.ALI)


class Meaning(Word):
    """A field's purpose. On roads, ranges and zones come as a left and a right field of one meaning."""

    # Record keeping
    ID = auto()
    DISCREPANCY_AGENCY = auto()
    DATE_CREATED = auto()
    DATE_UPDATED = auto()
    GEOMETRY_UPDATED = auto()
    EFFECTIVE = auto()
    EXPIRES = auto()
    EDITOR = auto()
    STATUS = auto()
    SUBMIT = auto()
    EXCEPTION = auto()
    GEOCOMM_CODES = auto()
    LABEL = auto()
    NOTES = auto()

    # Street name
    PRE_MODIFIER = auto()
    PRE_DIRECTIONAL = auto()
    PRE_TYPE = auto()
    PRE_TYPE_SEPARATOR = auto()
    STREET_NAME = auto()
    POST_TYPE = auto()
    POST_DIRECTIONAL = auto()
    POST_MODIFIER = auto()
    TRAVEL_DIRECTION = auto()
    FULL_STREET_NAME = auto()
    ALIAS_NAME = auto()  # whole, on the road itself
    SECOND_ALIAS_NAME = auto()
    LEGACY_PRE_DIRECTIONAL = auto()
    LEGACY_STREET_NAME = auto()
    LEGACY_TYPE = auto()
    LEGACY_POST_DIRECTIONAL = auto()
    LEGACY_FULL_STREET_NAME = auto()

    # Ranges
    FROM_NUMBER = auto()
    TO_NUMBER = auto()
    LOWEST_NUMBER = auto()  # these three sum up both sides
    HIGHEST_NUMBER = auto()
    BLOCK = auto()
    PARITY = auto()
    AUTHORITATIVE = auto()
    VALIDATION = auto()
    IN_MSAG = auto()

    # Zones
    ESN = auto()
    MSAG_COMMUNITY = auto()
    COUNTRY = auto()
    STATE = auto()
    COUNTY = auto()
    LEGACY_COUNTY_ID = auto()
    ADDITIONAL_CODE = auto()
    MUNICIPALITY = auto()
    UNINCORPORATED_COMMUNITY = auto()
    NEIGHBORHOOD = auto()
    POSTAL_CODE = auto()
    POSTAL_CODE_EXTENSION = auto()
    POSTAL_COMMUNITY = auto()

    # Roads
    SEGMENT_ID = auto()
    ROAD_CLASS = auto()
    ONE_WAY = auto()
    SPEED_LIMIT = auto()
    FROM_LEVEL = auto()
    TO_LEVEL = auto()
    FROM_NODE = auto()
    TO_NODE = auto()
    FORWARD_COST = auto()
    BACKWARD_COST = auto()

    # Addresses
    NUMBER_PREFIX = auto()
    NUMBER = auto()
    NUMBER_SUFFIX = auto()
    FULL_NUMBER = auto()
    FULL_ADDRESS = auto()
    SITE = auto()
    SUBSITE = auto()
    BUILDING = auto()
    FLOOR = auto()
    WING = auto()
    UNIT = auto()
    UNIT_TYPE = auto()
    UNIT_NUMBER = auto()
    SECTION = auto()
    ROW = auto()
    ROOM = auto()
    SEAT = auto()
    ADDITIONAL_LOCATION = auto()
    LANDMARK = auto()
    MILEPOST = auto()
    PLACE_TYPE = auto()
    PLACEMENT = auto()
    LOCATION_TYPE = auto()
    LONGITUDE = auto()
    LATITUDE = auto()
    X = auto()
    Y = auto()
    ELEVATION = auto()
    NATIONAL_GRID = auto()
    POINT_TEXT = auto()  # its longitude and latitude in one text

    # Links between layers
    ROAD_LINK = auto()
    ROUTE_LINK = auto()
    ROAD_SIDE = auto()
    ADDRESS_LINK = auto()
    LANDMARK_ALIAS_LINK = auto()
    LANDMARK_PART = auto()
    LANDMARK_PART_ORDER = auto()

    # Services
    AGENCY_ID = auto()
    SERVICE_URI = auto()
    SERVICE_URN = auto()
    SERVICE_NUMBER = auto()
    VCARD_URI = auto()
    DISPLAY_NAME = auto()
    PSAP_NAME = auto()
    LAW_NAME = auto()
    FIRE_NAME = auto()
    EMS_NAME = auto()


STREET_PARTS = (
    Meaning.PRE_MODIFIER,
    Meaning.PRE_DIRECTIONAL,
    Meaning.PRE_TYPE,
    Meaning.PRE_TYPE_SEPARATOR,
    Meaning.STREET_NAME,
    Meaning.POST_TYPE,
    Meaning.POST_DIRECTIONAL,
    Meaning.POST_MODIFIER,
)
LEGACY_STREET_PARTS = (
    Meaning.LEGACY_PRE_DIRECTIONAL,
    Meaning.LEGACY_STREET_NAME,
    Meaning.LEGACY_TYPE,
    Meaning.LEGACY_POST_DIRECTIONAL,
)
SUBADDRESS_PARTS = (
    Meaning.SITE,
    Meaning.SUBSITE,
    Meaning.BUILDING,
    Meaning.FLOOR,
    Meaning.WING,
    Meaning.UNIT,
    Meaning.UNIT_TYPE,
    Meaning.UNIT_NUMBER,
    Meaning.SECTION,
    Meaning.ROW,
    Meaning.ROOM,
    Meaning.SEAT,
    Meaning.ADDITIONAL_LOCATION,
)
HOUSE_NUMBERS = (Meaning.NUMBER, Meaning.FROM_NUMBER, Meaning.TO_NUMBER)
LINKS = (Meaning.ROAD_LINK, Meaning.ROUTE_LINK, Meaning.ADDRESS_LINK, Meaning.LANDMARK_ALIAS_LINK)
# A layer with any one of these has street names; and likewise house numbers.
STREET_FIELDS = (
    Meaning.STREET_NAME,
    Meaning.FULL_STREET_NAME,
    Meaning.LEGACY_STREET_NAME,
    Meaning.LEGACY_FULL_STREET_NAME,
    Meaning.FULL_ADDRESS,
)
NUMBER_FIELDS = (Meaning.NUMBER, Meaning.FULL_NUMBER, Meaning.FULL_ADDRESS)
RANGE_ENDS = (Meaning.FROM_NUMBER, Meaning.TO_NUMBER)
ZONE_OF_ROLE = {
    Role.ESZ: Meaning.ESN,
    Role.MSAG_COMMUNITY: Meaning.MSAG_COMMUNITY,
    Role.STATE: Meaning.STATE,
    Role.COUNTY: Meaning.COUNTY,
    Role.MUNICIPALITY: Meaning.MUNICIPALITY,
    Role.UNINCORPORATED_COMMUNITY: Meaning.UNINCORPORATED_COMMUNITY,
    Role.NEIGHBORHOOD: Meaning.NEIGHBORHOOD,
    Role.POSTAL: Meaning.POSTAL_CODE,
}
