from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import func, or_, select
from wtforms import StringField
from wtforms.validators import DataRequired, Length

from trainer import access
from trainer.certificates import holdings, issuing
from trainer.certificates.models import Certificate, Status
from trainer.clock import now
from trainer.current import agency, viewer
from trainer.db import db
from trainer.forms import Form, tidy
from trainer.links import public_url
from trainer.output.downloads import pdf_response
from trainer.output.fonts import unprintable
from trainer.paging import page_of

blueprint = Blueprint("certificates", __name__)


class RevokeForm(Form):
    reason = StringField(
        "Reason",
        [DataRequired("Give a reason."), Length(max=300)],
        filters=[tidy],
        description="The holder can read it. The verification page does not show it.",
    )


@blueprint.get("/certificates")
@access.signed_in
def mine() -> str:
    own, moment = [viewer().id], now()
    return render_template(
        "certificates/mine.html",
        certificates=db.session.scalars(holdings.issued_to(own)).all(),
        to_renew=holdings.to_renew(own, moment),
        now=moment,
    )


@blueprint.get("/certificates/issued")
@access.supervisor
def issued() -> str:
    certificates = holdings.issued_to(access.visible_person_ids(viewer()))
    if words := tidy(request.args.get("q", "")):
        searched = (Certificate.holder, Certificate.title, Certificate.serial)
        found = (
            func.lower(column).contains(words.lower(), autoescape=True)
            | column.contains(words, autoescape=True)
            for column in searched
        )
        certificates = certificates.where(or_(*found))
    return render_template(
        "certificates/issued.html", page=page_of(certificates), words=words, now=now()
    )


@blueprint.get("/certificates/<int:certificate_id>")
@access.signed_in
def show(certificate_id: int) -> str:
    return _page(_visible(certificate_id), RevokeForm())


def _page(certificate: Certificate, form: RevokeForm) -> str:
    moment, earlier_id = now(), certificate.renews_id
    return render_template(
        "certificates/show.html",
        certificate=certificate,
        earlier=db.session.get(Certificate, earlier_id) if earlier_id else None,
        later=db.session.scalar(select(Certificate).filter_by(renews_id=certificate.id)),
        renewable=certificate in holdings.to_renew([certificate.person_id], moment),
        unprintable=unprintable(f"{certificate.holder} {certificate.title} {certificate.agency}"),
        form=form,
        now=moment,
    )


@blueprint.get("/certificates/<int:certificate_id>.pdf")
@access.signed_in
def pdf(certificate_id: int) -> ResponseReturnValue:
    from trainer.output.certificate import CertificateFace, certificate_pdf

    certificate = _visible(certificate_id)
    if certificate.status(now()) == Status.REVOKED:
        abort(410, "This certificate was revoked, so it can no longer be printed.")
    face = CertificateFace(
        holder=certificate.holder,
        title=certificate.title,
        agency=certificate.agency,
        policies=[(name, version) for name, version in certificate.policies],
        score=certificate.score,
        issued=certificate.issued_on,
        expires=certificate.expires_on,
        serial=certificate.serial,
        verify_url=public_url(".verify", token=certificate.token),
        demo=agency().is_demo,
    )
    return pdf_response(certificate_pdf(face), f"Certificate {face.holder} {face.serial}")


@blueprint.post("/certificates/<int:certificate_id>/revoke")
@access.supervisor
def revoke(certificate_id: int) -> ResponseReturnValue:
    certificate, form = _visible(certificate_id), RevokeForm()
    access.require_supervises(certificate.person)
    if not form.validate():
        return _page(certificate, form), 422
    issuing.revoke(viewer(), certificate, form.reason.data or "", now())
    flash("The certificate is revoked.")
    return redirect(url_for(".show", certificate_id=certificate_id))


@blueprint.get("/verify/<token>")
@access.public
def verify(token: str) -> ResponseReturnValue:
    """For whoever holds the paper. It shows no score and no reason."""
    named = select(Certificate).filter_by(token=token.lower())
    certificate = db.session.scalar(named) if token.isalnum() else None
    page = render_template("certificates/verify.html", certificate=certificate, now=now())
    return page, 200 if certificate else 404, {"X-Robots-Tag": "noindex"}


def _visible(certificate_id: int) -> Certificate:
    certificate = db.get_or_404(Certificate, certificate_id)
    access.require_visible(certificate.person)
    return certificate
