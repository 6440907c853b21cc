# Generated from the declarations by tools/rebuild.py.

from typing import NoReturn

from .topics.seals.gaps import gap_flow
from .topics.seals.gaps import gap_flow_laminar
from .topics.seals.gaps import gap_flow_turbulent
from .topics.seals.gaps import gap_velocity_mean
from .topics.seals.gaps import gap_velocity_laminar
from .topics.seals.gaps import gap_velocity_turbulent
from .topics.seals.gaps import gap_velocity_peak
from .topics.seals.gaps import gap_velocity_profile
from .topics.seals.gaps import gap_critical_velocity
from .topics.seals.gaps import gap_drag_flow
from .topics.seals.gaps import gap_flow_with_drag
from .topics.seals.gaps import gap_eccentric_factor
from .topics.seals.gaps import gap_clearance_factor
from .topics.seals.gaps import gap_plunger_leakage
from .topics.seals.gaps import gap_friction
from .topics.seals.gaps import gap_groove_length
from .topics.seals.glands import cup_friction
from .topics.seals.glands import cup_bolt_force
from .topics.seals.glands import gland_bolt_force
from .topics.seals.glands import gland_packing_thickness
from .topics.seals.glands import gland_bore
from .topics.seals.glands import gland_depth
from .topics.seals.glands import gland_travel
from .topics.seals.glands import gland_strip_load
from .topics.seals.glands import gland_strip_stress
from .topics.seals.glands import flange_stress
from .topics.seals.glands import gasket_seating_force
from .topics.seals.seal_selection import seal_verdict
from .topics.seals.seal_selection import seal_select
from .topics.pistons.plungers import press_force
from .topics.pistons.plungers import plunger_wall
from .topics.pistons.plungers import plunger_wall_thin
from .topics.pistons.plungers import plunger_guide_length
from .topics.pistons.rods import rod_euler_load
from .topics.pistons.rods import rod_slenderness
from .topics.pistons.rods import rod_tetmajer_stress
from .topics.pistons.rods import rod_buckling_stress
from .topics.pistons.rods import rod_buckling_safety
from .topics.pistons.rods import rod_span_safety
from .topics.pistons.rods import rod_sag
from .topics.pistons.rods import rod_turning_offset
from .topics.pistons.reuleaux import reuleaux_unit
from .topics.pistons.reuleaux import reuleaux_gland_bolts
from .topics.pistons.reuleaux import reuleaux_packing_thickness
from .topics.pistons.reuleaux import reuleaux_box_height
from .topics.pistons.reuleaux import reuleaux_bush_length
from .topics.pistons.reuleaux import reuleaux_packing_height
from .topics.pistons.reuleaux import reuleaux_rim_height
from .topics.pistons.reuleaux import reuleaux_hub_height
from .topics.pistons.reuleaux import reuleaux_rod_tension
from .topics.pistons.reuleaux import reuleaux_rod_tension_approx
from .topics.pistons.reuleaux import reuleaux_rod_buckling
from .topics.pistons.reuleaux import reuleaux_crank_pin
from .topics.pistons.reuleaux import reuleaux_pin_rod_tension
from .topics.pistons.reuleaux import reuleaux_pin_rod_buckling
from .topics.pistons.reuleaux import reuleaux_pin_rod_buckling_approx
from .topics.pistons.reuleaux import reuleaux_cotter_thickness
from .topics.pistons.reuleaux import reuleaux_cotter_height
from .topics.pumps.piston_pumps import pump_flow
from .topics.pumps.piston_pumps import pump_piston_area
from .topics.pumps.piston_pumps import pump_piston_velocity
from .topics.pumps.piston_pumps import pump_piston_flow
from .topics.pumps.piston_pumps import pump_pressure
from .topics.valves.stop_valves import valve_full_lift
from .topics.valves.stop_valves import valve_cone_area
from .topics.valves.stop_valves import valve_cone_full_lift
from .topics.valves.stop_valves import valve_net_seat_area
from .topics.valves.stop_valves import valve_ribbed_lift
from .topics.valves.stop_valves import valve_housing_diameter
from .topics.valves.stop_valves import valve_disc_force
from .topics.valves.stop_valves import valve_needs_bypass
from .topics.valves.stop_valves import valve_seating_force
from .topics.valves.stop_valves import valve_spindle_force
from .topics.valves.stop_valves import valve_spindle_torque
from .topics.valves.stop_valves import valve_handwheel_diameter
from .topics.valves.stop_valves import valve_handwheel_force
from .topics.valves.stop_valves import valve_disc_moment
from .topics.valves.kinematics import valve_gap_area
from .topics.valves.kinematics import valve_flow_area
from .topics.valves.kinematics import valve_open_area
from .topics.valves.kinematics import valve_lift
from .topics.valves.kinematics import valve_gap_length
from .topics.valves.kinematics import valve_disc_diameter
from .topics.valves.kinematics import valve_group_count
from .topics.valves.kinematics import valve_space_ratio
from .topics.valves.kinematics import valve_sine_lift
from .topics.valves.kinematics import valve_sine_velocity
from .topics.valves.kinematics import valve_sine_closing_speed
from .topics.valves.kinematics import valve_displacement
from .topics.valves.kinematics import valve_impact_speed
from .topics.valves.kinematics import westphal_dead_centre_lift
from .topics.valves.kinematics import westphal_lift
from .topics.valves.kinematics import westphal_closing_speed
from .topics.valves.loads import valve_disc_weight
from .topics.valves.loads import valve_load
from .topics.valves.loads import valve_load_head
from .topics.valves.loads import valve_gap_velocity
from .topics.valves.loads import valve_ideal_velocity
from .topics.valves.loads import valve_velocity_head
from .topics.valves.loads import valve_area_ratio
from .topics.valves.loads import lindner_coefficient
from .topics.valves.loads import valve_flow_force
from .topics.valves.loads import valve_spring_fmax
from .topics.valves.loads import valve_spring_f0
from .topics.valves.loads import valve_sealing_load
from .topics.valves.knock import bonin_b0
from .topics.valves.knock import bonin_number
from .topics.valves.knock import knock_flow_speed
from .topics.valves.knock import knock_speed
from .topics.valves.knock import knock_stroke
from .topics.valves.knock import knock_lift_speed
from .topics.valves.knock import knock_lift
from .topics.valves.knock import kutzbach_port_width
from .topics.valves.discs import valve_seat_pressure
from .topics.valves.discs import valve_seat_width
from .topics.valves.discs import valve_disc_stress
from .topics.valves.discs import valve_disc_thickness
from .topics.valves.discs import valve_support_pressure
from .topics.valves.ring_valves import ring_valve_lift
from .topics.valves.ring_valves import ring_valve_port_width
from .topics.valves.ring_valves import ring_valve_ring_width
from .topics.valves.ring_valves import ring_valve_pitch
from .topics.valves.ring_valves import ring_valve_mean_diameter
from .topics.valves.ring_valves import ring_valve_diameter
from .topics.valves.ring_valves import ring_valve_gap_length
from .topics.valves.ring_valves import ring_valve_seat_area
from .topics.valves.ring_valves import ring_valve_area_ratio
from .topics.valves.ring_valves import ring_valve_seat_velocity
from .topics.valves.ring_valves import ring_valve_seat_pressure
from .topics.valves.ring_valves import ring_valve_seat_width
from .topics.valves.ring_valves import ring_valve_stress
from .topics.valves.ring_valves import ring_valve_thickness
from .topics.valves.ring_valves import ring_valve_rib_load
from .topics.valves.ring_valves import ring_valve_rib_modulus
from .topics.valves.ring_valves import ring_valve_rib_shear
from .topics.valves.ring_valves import ring_valve_rib_end_height
from .topics.valves.ring_valves import ring_valve_ring_rib_span
from .topics.valves.ring_valves import ring_valve_ring_rib_moment
from .topics.valves.ring_valves import ring_valve_ring_rib_modulus
from .topics.valves.ring_valve_design import ring_valve_design
from .topics.valves.motion import valve_peak_lift
from .topics.valves.motion import valve_closing_angle
from .topics.valves.motion import valve_closing_speed
from .topics.valves.motion import valve_dead_centre_lift
from .topics.valves.motion import valve_motion
from .topics.valves.compressor_valves import compressor_gap_force
from .topics.valves.compressor_valves import compressor_impact_force
from .topics.valves.compressor_valves import compressor_sine_acceleration
from .topics.valves.compressor_valves import compressor_closing_angle
from .topics.valves.compressor_valves import compressor_closing_time
from .topics.valves.compressor_valves import compressor_closing_acceleration
from .topics.valves.compressor_valves import compressor_spring_f0
from .topics.valves.compressor_valves import compressor_spring_fmax
from .topics.valves.engine_valves import double_seat_diameter
from .topics.valves.engine_valves import double_seat_wall_diameter
from .topics.valves.engine_valves import double_seat_lift
from .topics.valves.engine_valves import cage_floor_stress_between_ribs
from .topics.valves.engine_valves import cage_floor_stress_through_ribs
from .topics.valves.engine_valves import engine_valve_diameter
from .topics.valves.engine_valves import engine_valve_lift
from .topics.valves.engine_valves import engine_valve_outer_diameter
from .topics.valves.engine_valves import engine_valve_seat_pressure
from .topics.valves.engine_valves import engine_valve_stem
from .topics.valves.engine_valves import engine_valve_clear_height
from .topics.valves.engine_valves import engine_valve_spring_force
from .topics.valves.safety_valves import safety_valve_area
from .topics.valves.safety_valves import safety_valve_full_lift_area
from .topics.valves.safety_valves import safety_valve_load
from .topics.valves.safety_valves import safety_valve_count
from .topics.valves.safety_valves import safety_valve_weight
from .topics.valves.allowables import allowable_stop_seat_pressure
from .topics.valves.allowables import allowable_pump_seat_pressure
from .topics.valves.allowables import allowable_disc_bending
from .topics.valves.allowables import allowable_spindle_torsion
from .topics.valves.allowables import allowable_rib_bending
from .topics.valves.allowables import allowable_rib_shear
from .topics.valves.allowables import valve_usual_velocity
from .topics.valves.standards_1926 import valve_face_to_face
from .topics.valves.standards_1926 import valve_centre_to_face
from .topics.valves.standards_1926 import valve_standard_lift
from .topics.valves.standards_1926 import valve_face_to_face_rule
from .topics.valves.standards_1926 import valve_cast_iron_pressure
from .topics.valves.standards_1926 import valve_cast_iron_size
from .topics.valves.measured_runs import valve_test_runs
from .topics.springs.helical_springs import spring_stiffness
from .topics.springs.helical_springs import spring_travel
from .topics.springs.helical_springs import spring_wire
from .topics.springs.helical_springs import spring_coils
from .topics.springs.helical_springs import spring_stress
from .topics.joints.threads import thread_count
from .topics.joints.threads import thread_area
from .topics.joints.threads import thread_pressure
from .topics.joints.threads import thread_nut_height
from .topics.joints.threads import thread_slope
from .topics.joints.threads import thread_lead_angle
from .topics.joints.threads import thread_trapezoid_flank
from .topics.joints.threads import thread_trapezoid_core
from .topics.joints.threads import thread_metric_core
from .topics.joints.threads import thread_whitworth_core_area
from .topics.joints.bolted_joints import bolt_segment_compliance
from .topics.joints.bolted_joints import bolt_compliance
from .topics.joints.bolted_joints import plate_substitute_diameter
from .topics.joints.bolted_joints import plate_compliance
from .topics.joints.bolted_joints import plate_cone_compliance
from .topics.joints.bolted_joints import bolt_load_factor
from .topics.joints.shaft_joints import spline_pressure
from .topics.joints.shaft_joints import spline_hub_length
from .topics.joints.shaft_joints import spline_allowable_cast_iron
from .topics.joints.shaft_joints import spline_allowable_steel
from .topics.joints.shaft_joints import press_fit_seat_diameter
from .topics.joints.shaft_joints import press_fit_fillet
from .topics.brakes.band_brakes import band_brake_ratio
from .topics.brakes.band_brakes import band_brake_slack_force
from .topics.brakes.band_brakes import band_brake_tight_force
from .topics.brakes.band_brakes import band_brake_band_torque
from .topics.brakes.band_brakes import band_brake_force
from .topics.brakes.band_brakes import band_brake_torque
from .topics.brakes.band_brakes import band_brake_self_locking
from .topics.basics.sections import circle_area
from .topics.basics.sections import circle_diameter
from .topics.basics.sections import circle_circumference
from .topics.basics.sections import annulus_area
from .topics.basics.sections import section_round_inertia
from .topics.basics.sections import section_centroid
from .topics.basics.sections import section_inertia
from .topics.basics.sections import section_rectangle_height
from .topics.basics.sections import stress_axial
from .topics.basics.sections import stress_area_needed
from .topics.basics.sections import stress_bending
from .topics.basics.sections import stress_bending_rectangle
from .topics.basics.sections import stress_torsion
from .topics.basics.sections import stress_hoop
from .topics.basics.fluids import water_viscosity
from .topics.basics.fluids import water_density
from .topics.basics.fluids import steam_density
from .topics.basics.fluids import steam_temperature
from .topics.basics.fluids import air_density

__all__ = [
    "gap_flow",
    "gap_flow_laminar",
    "gap_flow_turbulent",
    "gap_velocity_mean",
    "gap_velocity_laminar",
    "gap_velocity_turbulent",
    "gap_velocity_peak",
    "gap_velocity_profile",
    "gap_critical_velocity",
    "gap_drag_flow",
    "gap_flow_with_drag",
    "gap_eccentric_factor",
    "gap_clearance_factor",
    "gap_plunger_leakage",
    "gap_friction",
    "gap_groove_length",
    "cup_friction",
    "cup_bolt_force",
    "gland_bolt_force",
    "gland_packing_thickness",
    "gland_bore",
    "gland_depth",
    "gland_travel",
    "gland_strip_load",
    "gland_strip_stress",
    "flange_stress",
    "gasket_seating_force",
    "seal_verdict",
    "seal_select",
    "press_force",
    "plunger_wall",
    "plunger_wall_thin",
    "plunger_guide_length",
    "rod_euler_load",
    "rod_slenderness",
    "rod_tetmajer_stress",
    "rod_buckling_stress",
    "rod_buckling_safety",
    "rod_span_safety",
    "rod_sag",
    "rod_turning_offset",
    "reuleaux_unit",
    "reuleaux_gland_bolts",
    "reuleaux_packing_thickness",
    "reuleaux_box_height",
    "reuleaux_bush_length",
    "reuleaux_packing_height",
    "reuleaux_rim_height",
    "reuleaux_hub_height",
    "reuleaux_rod_tension",
    "reuleaux_rod_tension_approx",
    "reuleaux_rod_buckling",
    "reuleaux_crank_pin",
    "reuleaux_pin_rod_tension",
    "reuleaux_pin_rod_buckling",
    "reuleaux_pin_rod_buckling_approx",
    "reuleaux_cotter_thickness",
    "reuleaux_cotter_height",
    "pump_flow",
    "pump_piston_area",
    "pump_piston_velocity",
    "pump_piston_flow",
    "pump_pressure",
    "valve_full_lift",
    "valve_cone_area",
    "valve_cone_full_lift",
    "valve_net_seat_area",
    "valve_ribbed_lift",
    "valve_housing_diameter",
    "valve_disc_force",
    "valve_needs_bypass",
    "valve_seating_force",
    "valve_spindle_force",
    "valve_spindle_torque",
    "valve_handwheel_diameter",
    "valve_handwheel_force",
    "valve_disc_moment",
    "valve_gap_area",
    "valve_flow_area",
    "valve_open_area",
    "valve_lift",
    "valve_gap_length",
    "valve_disc_diameter",
    "valve_group_count",
    "valve_space_ratio",
    "valve_sine_lift",
    "valve_sine_velocity",
    "valve_sine_closing_speed",
    "valve_displacement",
    "valve_impact_speed",
    "westphal_dead_centre_lift",
    "westphal_lift",
    "westphal_closing_speed",
    "valve_disc_weight",
    "valve_load",
    "valve_load_head",
    "valve_gap_velocity",
    "valve_ideal_velocity",
    "valve_velocity_head",
    "valve_area_ratio",
    "lindner_coefficient",
    "valve_flow_force",
    "valve_spring_fmax",
    "valve_spring_f0",
    "valve_sealing_load",
    "bonin_b0",
    "bonin_number",
    "knock_flow_speed",
    "knock_speed",
    "knock_stroke",
    "knock_lift_speed",
    "knock_lift",
    "kutzbach_port_width",
    "valve_seat_pressure",
    "valve_seat_width",
    "valve_disc_stress",
    "valve_disc_thickness",
    "valve_support_pressure",
    "ring_valve_lift",
    "ring_valve_port_width",
    "ring_valve_ring_width",
    "ring_valve_pitch",
    "ring_valve_mean_diameter",
    "ring_valve_diameter",
    "ring_valve_gap_length",
    "ring_valve_seat_area",
    "ring_valve_area_ratio",
    "ring_valve_seat_velocity",
    "ring_valve_seat_pressure",
    "ring_valve_seat_width",
    "ring_valve_stress",
    "ring_valve_thickness",
    "ring_valve_rib_load",
    "ring_valve_rib_modulus",
    "ring_valve_rib_shear",
    "ring_valve_rib_end_height",
    "ring_valve_ring_rib_span",
    "ring_valve_ring_rib_moment",
    "ring_valve_ring_rib_modulus",
    "ring_valve_design",
    "valve_peak_lift",
    "valve_closing_angle",
    "valve_closing_speed",
    "valve_dead_centre_lift",
    "valve_motion",
    "compressor_gap_force",
    "compressor_impact_force",
    "compressor_sine_acceleration",
    "compressor_closing_angle",
    "compressor_closing_time",
    "compressor_closing_acceleration",
    "compressor_spring_f0",
    "compressor_spring_fmax",
    "double_seat_diameter",
    "double_seat_wall_diameter",
    "double_seat_lift",
    "cage_floor_stress_between_ribs",
    "cage_floor_stress_through_ribs",
    "engine_valve_diameter",
    "engine_valve_lift",
    "engine_valve_outer_diameter",
    "engine_valve_seat_pressure",
    "engine_valve_stem",
    "engine_valve_clear_height",
    "engine_valve_spring_force",
    "safety_valve_area",
    "safety_valve_full_lift_area",
    "safety_valve_load",
    "safety_valve_count",
    "safety_valve_weight",
    "allowable_stop_seat_pressure",
    "allowable_pump_seat_pressure",
    "allowable_disc_bending",
    "allowable_spindle_torsion",
    "allowable_rib_bending",
    "allowable_rib_shear",
    "valve_usual_velocity",
    "valve_face_to_face",
    "valve_centre_to_face",
    "valve_standard_lift",
    "valve_face_to_face_rule",
    "valve_cast_iron_pressure",
    "valve_cast_iron_size",
    "valve_test_runs",
    "spring_stiffness",
    "spring_travel",
    "spring_wire",
    "spring_coils",
    "spring_stress",
    "thread_count",
    "thread_area",
    "thread_pressure",
    "thread_nut_height",
    "thread_slope",
    "thread_lead_angle",
    "thread_trapezoid_flank",
    "thread_trapezoid_core",
    "thread_metric_core",
    "thread_whitworth_core_area",
    "bolt_segment_compliance",
    "bolt_compliance",
    "plate_substitute_diameter",
    "plate_compliance",
    "plate_cone_compliance",
    "bolt_load_factor",
    "spline_pressure",
    "spline_hub_length",
    "spline_allowable_cast_iron",
    "spline_allowable_steel",
    "press_fit_seat_diameter",
    "press_fit_fillet",
    "band_brake_ratio",
    "band_brake_slack_force",
    "band_brake_tight_force",
    "band_brake_band_torque",
    "band_brake_force",
    "band_brake_torque",
    "band_brake_self_locking",
    "circle_area",
    "circle_diameter",
    "circle_circumference",
    "annulus_area",
    "section_round_inertia",
    "section_centroid",
    "section_inertia",
    "section_rectangle_height",
    "stress_axial",
    "stress_area_needed",
    "stress_bending",
    "stress_bending_rectangle",
    "stress_torsion",
    "stress_hoop",
    "water_viscosity",
    "water_density",
    "steam_density",
    "steam_temperature",
    "air_density",
]

def no_such_formula(name: str) -> NoReturn: ...
